using Tracker.Browser.Bindings;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Ui;

/// <param name="Basis">What it rests on, which stays in sight.</param>
public sealed record Tile(string Id, string Label, string Value, string? Basis = null)
{
    /// <summary>How it is worked out, which is a click away.</summary>
    public string? How { get; init; }

    public View? Change { get; init; }
}

/// <summary>A row of headline numbers.</summary>
public static class FigureTiles
{
    /// <summary>Leaves out those that are unknown, and is itself left out if all are.</summary>
    public static View? Figures(params Tile?[] tiles)
    {
        View[] known = [.. tiles.OfType<Tile>().Where(tile => tile.Value != Formats.Unknown).Select(Figure)];
        return known.Length == 0 ? null : Tag("dl", "figures", known);
    }

    private static View Figure(Tile tile) =>
        H(
            "div",
            new()
            {
                Id = tile.Id,
                Key = tile.Id,
                Class = "figure",
            },
            Tag("dt", null, tile.Label, tile.How is null ? null : Explanations.Draw(tile.Id, tile.Label, tile.How)),
            Tag("dd", "figure-line", Span("value", tile.Value), tile.Change),
            tile.Basis is null ? null : Tag("dd", "note", tile.Basis)
        );
}
