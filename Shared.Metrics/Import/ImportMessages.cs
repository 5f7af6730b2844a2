using Tracker.Metrics.Messaging;
using Tracker.Metrics.Observations;
using Transpiler.Interop;

namespace Tracker.Metrics.Import;

/// <summary>Merges what a file held. Neither the scope nor the pause applies, since the user asked for it.</summary>
[ObjectLiteral]
public sealed record ImportFindings(Findings Findings) : IRequest<Done>
{
    public static RequestName<ImportFindings, Done> Name => new("IMPORT");

    public string Type { get; init; } = Name.Text;
}
