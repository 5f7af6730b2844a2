using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Metrics.Export;

/// <param name="Subjects">Post ids or account keys, as the table has it.</param>
[ObjectLiteral]
public sealed record GetExportRows(string Table, string[] Subjects) : IRequest<ExportPage>
{
    public static RequestName<GetExportRows, ExportPage> Name => new("GET_EXPORT_ROWS");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record ExportPage(string?[][] Rows);
