using System.Text.RegularExpressions;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Texts;
using Tracker.Views.Adapters;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Reports;

/// <summary>Turns a report into one HTML file that runs no script and makes no request.</summary>
public static class PaperFile
{
    private const string Head =
        """<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">"""
        + """<meta http-equiv="Content-Security-Policy" """
        + """ content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">"""
        + """<link rel="icon" href="data:,">""";

    private static readonly Regex NotInNames = new(@"[^\p{L}\p{N}._]+");

    private static string Rounding => Say("≈ and short forms such as 1.2M mark figures that are rounded or estimated.");

    public static string Name(string kind, string subject) => $"{kind} {LongTexts.Shorten(subject, 60)}";

    public static string NameOf(Account account) =>
        account switch
        {
            { Handle: { } handle } => handle,
            { Id: { } id } => $"account {id}",
            _ => "unknown account",
        };

    public static async Task Save(Paper paper, Moment now)
    {
        var styles = await (await Globals.Fetch("report.css", new())).Text();
        var title = Markup(Tag("title", null, $"{paper.Title} · {paper.Kind}"));
        var html =
            $"""<!doctype html><html lang="{Spoken.Code}"><head>{Head}{title}<style>{styles}</style></head>"""
            + $"<body>{Markup(Body(paper, now))}</body></html>";
        var name = NotInNames.Replace($"{paper.FileName} {now.Day.ToIso()}", "-");
        FileSaver.Save(new Blob([html]).WithType("text/html"), name.ToLowerInvariant() + ".html");
    }

    private static View Body(Paper paper, Moment now)
    {
        var header = Tag(
            "header",
            null,
            Tag("p", "kind", paper.Kind),
            Tag("h1", null, UserText(null, paper.Title)),
            Tag("p", null, paper.Subtitle)
        );
        string[] notes =
        [
            .. paper.Notes.Distinct(),
            Rounding,
            Say("Made with Tracker on {date}.", DateFormats.Date(now)),
        ];
        return Tag("main", null, [header, .. paper.Content, Tag("footer", "note", string.Join(" ", notes))]);
    }

    // The browser writes the markup from elements, so a caption cannot become anything but text.
    private static string Markup(View view)
    {
        var holder = Globals.Document.CreateElement("div");
        Preact.Render(view, holder);

        // The dashboard's parts come with pop-up explanations, and with ids that several accounts would repeat.
        foreach (var explanation in holder.QuerySelectorAll(".how"))
            explanation.Remove();
        foreach (var named in holder.QuerySelectorAll("[id]"))
            named.RemoveAttribute("id");
        return holder.Markup;
    }
}
