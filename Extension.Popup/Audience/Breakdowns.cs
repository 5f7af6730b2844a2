using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Views.Ui;

namespace Tracker.Views.Audience;

/// <summary>Cards for Studio's breakdowns. Each is null when Studio has not given it.</summary>
public sealed class Breakdowns(Insight[] insights, int mostShown = 10)
{
    private static readonly RegionNames Regions = new();

    /// <summary>Of several periods, the one read last.</summary>
    public Insight? Find(string name) => insights.Where(insight => insight.Name == name).MaxBy(insight => insight.At);

    public View? Ranked(string name, string title) =>
        Shares(name, title, entries => entries.OrderByDescending(entry => entry.Value));

    public View? Ages(string name) =>
        Shares(name, "Age", entries => entries.OrderBy(entry => entry.Key, StringComparer.Ordinal));

    public View? Genders(string name) =>
        Shares(name, "Gender", entries => entries.OrderByDescending(entry => entry.Value).Select(WithGenderName));

    public View? Countries(string name) =>
        Shares(name, "Countries", entries =>
            entries
                .OrderBy(entry => entry.Key == "Others")
                .ThenByDescending(entry => entry.Value)
                .Select(WithCountryName)
        );

    public View? OfFollowers() =>
        Cards.Columns(Genders("followerGender"), Ages("followerAge"), Countries("followerCountries"));

    public View? Hours(string name, string title, Moment now)
    {
        if (Find(name) is not { Hours: { } days } insight)
            return null;
        var hours = ActiveHours.ByLocalHour(
            days,
            insight.ZoneUnknown ? Duration.Zero : BrowserClock.LocalOffsetAt(now)
        );
        var zone = insight.ZoneUnknown ? "the unstated time zone of the imported file" : DateTimeFormat.LocalZone;
        var how =
            $"The average of Studio's figures for each hour, in {zone}. "
            + $"Tracker read them on {DateFormats.Date(insight.At)}.";
        var bars = hours.Select((active, hour) => new Bar(DateFormats.Hour(hour), active, Formats.Brief(active)));
        return Cards.Card(
            name,
            new CardHead(title, Formats.DayCount(days.Length), how),
            Bars.Upright([.. bars], labelEvery: 6)
        );
    }

    private static Entry WithGenderName(Entry entry) =>
        entry.Key is "female" or "male" or "other"
            ? entry with
            {
                Key = entry.Key[..1].ToUpperInvariant() + entry.Key[1..],
            }
            : entry;

    private static Entry WithCountryName(Entry entry)
    {
        var isCode = entry.Key is [>= 'A' and <= 'Z', >= 'A' and <= 'Z'];
        return isCode ? entry with { Key = Regions.Of(entry.Key) } : entry;
    }

    private View? Shares(string name, string title, Func<Entry[], IEnumerable<Entry>> arrange)
    {
        if (Find(name) is not { Entries: { } entries } insight)
            return null;
        var period = insight.PeriodDays is { } days ? $"{Formats.DayCount(days)} to" : "on";
        var head = new CardHead(
            title,
            $"{period} {DateFormats.Date(insight.At)}",
            $"As TikTok Studio gave it on {DateFormats.Date(insight.At)}."
        );
        var bars = arrange(entries)
            .Take(mostShown)
            .Select(entry => new Bar(entry.Key, entry.Value, Formats.Share(entry.Value)));
        return Cards.Card(name, head, Bars.Across([.. bars]));
    }
}
