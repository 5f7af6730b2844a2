using Tracker.Browser.Bindings;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Ui;

/// <param name="Basis">What its figures rest on, which stays in sight.</param>
/// <param name="How">How they are worked out, which is a click away.</param>
public sealed record CardHead(string Title, string? Basis, string How);

/// <summary>Cards, the ways to arrange them, and what they show when they have nothing.</summary>
public static class Cards
{
    public static View Stack(params View?[] children) => Div("stack", children);

    public static View? Columns(params View?[] cards) => cards.All(card => card is null) ? null : Div("columns", cards);

    /// <summary>A card of figures that Tracker works out.</summary>
    public static View Card(string id, CardHead head, params View?[] content)
    {
        var basis = head.Basis is null ? null : Span("note", head.Basis);
        var top = Div("card-head", Tag("h2", null, head.Title), basis, Explanations.Draw(id, head.Title, head.How));
        return H(
            "section",
            new()
            {
                Id = id,
                Key = id,
                Class = "card",
            },
            top,
            Div("card-body", content)
        );
    }

    /// <summary>A line that says how to get what is not there yet.</summary>
    public static View Hint(string id, params View?[] advice) =>
        H("p", new() { Id = id, Class = "hint" }, Icons.Draw(Icons.Info), Span(null, advice));

    public static View SectionHead(string title, params View?[] more) =>
        Div("section-head", [Tag("h2", null, title), .. more]);

    /// <param name="note">What the user has to know to use it.</param>
    public static View Card(string id, string title, string? note, params View?[] content) =>
        H(
            "section",
            new()
            {
                Id = id,
                Key = id,
                Class = "card",
            },
            Tag("h2", null, title),
            Div("card-body", content),
            note is null ? null : Note(note)
        );

    /// <summary>What a card says in place of what it cannot show.</summary>
    public static View Missing(string why) => Tag("p", "missing-data", why);

    public static View Empty(string title, string advice, View? action = null) =>
        H(
            "div",
            new() { Id = "emptyState", Class = "card empty" },
            Icons.Draw(Icons.Bars),
            Tag("h2", null, title),
            Tag("p", null, advice),
            action
        );
}
