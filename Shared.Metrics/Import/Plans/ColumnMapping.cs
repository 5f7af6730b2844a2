using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Import.Plans;

/// <summary>Which column of a table is taken for what, and what else the user can choose.</summary>
/// <param name="Headers">Stands for the table's set of headers, in any order.</param>
/// <param name="Kind">What a row is. Null while the user has to say.</param>
/// <param name="Choice">What the user has said, now or about an earlier file.</param>
[ObjectLiteral]
public sealed record ColumnMapping(
    string Headers,
    string? Kind,
    Offer[] Kinds,
    Offer[] Roles,
    MappedColumn[] Columns,
    ColumnChoice? Choice
);

[ObjectLiteral]
public sealed record Offer(string Key, string Label);

/// <param name="Key">Tells it from the table's other columns, wherever it stands.</param>
/// <param name="Role">Empty if it is not imported. Null while the user has to say.</param>
[ObjectLiteral]
public sealed record MappedColumn(string Key, string Header, string[] Samples, string? Role);

/// <summary>How the user wants tables with one set of headers read. The other columns are left to Tracker.</summary>
[ObjectLiteral]
public sealed record ColumnChoice(string Headers, string? Kind, ChosenRole[] Roles, Moment At)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("headers", Text),
        ("kind", Optional(Text)),
        ("roles", ListOf(With(("column", Text), ("role", Text)))),
        ("at", Time)
    );

    /// <summary>A role goes to one column, so the one that had it is left out.</summary>
    public ColumnChoice Giving(string column, string role) =>
        this with
        {
            Roles =
            [
                .. Roles
                    .Where(chosen => chosen.Column != column)
                    .Select(chosen => chosen.Role == role ? chosen with { Role = "" } : chosen),
                new(column, role),
            ],
        };
}

/// <param name="Role">Empty to leave the column out.</param>
[ObjectLiteral]
public sealed record ChosenRole(string Column, string Role);
