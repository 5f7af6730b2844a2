using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Posts;

/// <summary>The search and the filters above the posts. Their state is in the address.</summary>
public sealed class PostFilters(List<PostRow> rows, Action<Route> change)
{
    private const int MostHashtags = 200;
    private const string Custom = "custom";
    private const string Gone = "gone";

    private readonly List<(string Value, string Text)> _hashtags = CommonestHashtags(rows);

    private static (string Value, string Text)[] Periods =>
        [
            ("", Say("Any time")),
            ("7", Say("Last 7 days")),
            ("28", Say("Last 28 days")),
            ("90", Say("Last 90 days")),
            ("365", Say("Last 365 days")),
            (Custom, Say("Between dates")),
        ];

    public static PostFilter Of(Route route, IClock clock)
    {
        // Posts are shown with their local dates, so these are local days too.
        Moment? StartOf(Day? day) => day?.Start is { } utc ? utc - clock.ZoneOffsetAt(utc) : null;
        Day? Chosen(string name) => route.Get("within") == Custom ? Day.FromIso(route.Get(name) ?? "") : null;

        var since = clock.Now - Digits.Parse(route.Get("within") ?? "") * Duration.FromDays(1);
        var isPhoto = route.Get("kind") is { } kind and not Gone ? kind == "photo" : (bool?)null;
        return new(
            route.Get("search") ?? "",
            since ?? StartOf(Chosen("from")),
            StartOf(Chosen("to") + 1),
            route.Get("tag"),
            isPhoto
        )
        {
            OnlyGone = route.Get("kind") == Gone,
        };
    }

    public View Draw(Route route, params View?[] more)
    {
        var search = new Props
        {
            Type = "search",
            AriaLabel = Say("Search posts"),
            Placeholder = Say("Search captions and sounds"),
            Value = route.Get("search") ?? "",
            OnInput = typed => change(route.With("search", ValueOf(typed))),
        };
        var dates =
            route.Get("within") == Custom
                ? Div("dates", Date(route, "from", Say("First day")), "–", Date(route, "to", Say("Last day")))
                : null;
        return Div(
            "filters",
            [
                H("input", search),
                Choice(route, "within", Say("Period"), Periods),
                dates,
                Choice(route, "tag", Say("Hashtag"), HashtagsWith(route.Get("tag"))),
                Choice(
                    route,
                    "kind",
                    Say("Kind"),
                    [
                        ("", Say("Videos and photos")),
                        ("video", Say("Videos")),
                        ("photo", Say("Photos")),
                        (Gone, Say("No longer shown")),
                    ]
                ),
                .. more,
            ]
        );
    }

    public View Choice(Route route, string name, string label, IEnumerable<(string Value, string Text)> options) =>
        Select(null, label, route.Get(name) ?? "", options, value => change(route.With(name, value)));

    private static List<(string Value, string Text)> CommonestHashtags(List<PostRow> rows) =>
        [
            .. rows.SelectMany(row => row.Post.Hashtags ?? [])
                .GroupBy(tag => tag)
                .Select(same => (Name: same.Key, Posts: same.Count()))
                .OrderByDescending(tag => tag.Posts)
                .Take(MostHashtags)
                .Select(tag => (tag.Name, $"#{tag.Name} ({Formats.Number(tag.Posts)})")),
        ];

    // A link may name one that is too rare to be listed.
    private IEnumerable<(string Value, string Text)> HashtagsWith(string? chosen)
    {
        var listed = _hashtags.Prepend(("", Say("Any hashtag")));
        return chosen is null || _hashtags.Any(tag => tag.Value == chosen)
            ? listed
            : listed.Append((chosen, "#" + chosen));
    }

    private View Date(Route route, string name, string label) =>
        H(
            "input",
            new()
            {
                Type = "date",
                AriaLabel = label,
                DefaultValue = route.Get(name) ?? "",
                OnChange = changed => change(route.With(name, ValueOf(changed))),
            }
        );
}
