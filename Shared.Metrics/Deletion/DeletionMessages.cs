using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Metrics.Deletion;

[ObjectLiteral]
public sealed record DeleteData(string? Account) : IRequest<Done>
{
    public static RequestName<DeleteData, Done> Name => new("DELETE_DATA");

    public string Type { get; init; } = Name.Text;

    /// <summary>While sync is on, deletes the account from the other browsers and the folder too.</summary>
    public bool? Everywhere { get; init; }
}
