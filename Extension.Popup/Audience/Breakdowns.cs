using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Audience;

/// <summary>Cards for Studio's breakdowns. Each is null when Studio has not given it.</summary>
public sealed class Breakdowns(Insight[] insights, int mostShown = 10)
{
    private const string OthersKey = "Others";

    private static readonly RegionNames Regions = new();

    /// <summary>Of several periods, the one read last.</summary>
    public Insight? Find(string name) => insights.Where(insight => insight.Name == name).MaxBy(insight => insight.At);

    public View? TrafficSources() =>
        Shares("trafficSources", Say("Traffic sources"), entries =>
            entries.OrderByDescending(entry => entry.Value).Select(WithSourceName)
        );

    public View? SearchTerms() =>
        Shares("searchTerms", Say("Search terms"), entries => entries.OrderByDescending(entry => entry.Value));

    public View? Ages(string name) =>
        Shares(name, Say("Age"), entries => entries.OrderBy(entry => entry.Key, StringComparer.Ordinal));

    public View? Genders(string name) =>
        Shares(name, Say("Gender"), entries => entries.OrderByDescending(entry => entry.Value).Select(WithGenderName));

    public View? Countries(string name) =>
        Shares(name, Say("Countries"), entries =>
            entries
                .OrderBy(entry => entry.Key == OthersKey)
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
        var average = insight.ZoneUnknown
            ? Say("The average of Studio's figures for each hour, in the unstated time zone of the imported file.")
            : Say("The average of Studio's figures for each hour, in {timeZone}.", DateTimeFormat.LocalZone);
        var how = average + " " + Say("Tracker read them on {date}.", DateFormats.Date(insight.At));
        var bars = hours.Select((active, hour) => new Bar(DateFormats.Hour(hour), active, Formats.Brief(active)));
        return Cards.Card(
            name,
            new CardHead(title, Formats.DayCount(days.Length), how),
            Bars.Upright([.. bars], labelEvery: 6)
        );
    }

    private static Entry WithGenderName(Entry entry) =>
        entry with
        {
            Key = entry.Key switch
            {
                "female" => Say("Female"),
                "male" => Say("Male"),
                "other" => Say("Other"),
                _ => entry.Key,
            },
        };

    private static Entry WithSourceName(Entry entry) =>
        entry with
        {
            Key = entry.Key.ToLowerInvariant() switch
            {
                "for you" => Say("For You"),
                "personal profile" => Say("Personal Profile"),
                "follow" or "following" => Say("Following"),
                "search" => Say("Search"),
                "sound" => Say("Sound"),
                "hashtag" => Say("Hashtag"),
                "others" => Say("Others"),
                _ => entry.Key,
            },
        };

    private static Entry WithCountryName(Entry entry)
    {
        if (entry.Key == OthersKey)
            return entry with { Key = Say("Others") };
        var isCode = entry.Key is [>= 'A' and <= 'Z', >= 'A' and <= 'Z'];
        return isCode ? entry with { Key = Regions.Of(entry.Key) } : entry;
    }

    private View? Shares(string name, string title, Func<Entry[], IEnumerable<Entry>> arrange)
    {
        if (Find(name) is not { Entries: { } entries } insight)
            return null;
        var date = DateFormats.Date(insight.At);
        var basis = insight.PeriodDays is { } days
            ? Say("{duration} to {date}", Formats.DayCount(days), date)
            : Say("on {date}", date);
        var head = new CardHead(title, basis, Say("As TikTok Studio gave it on {date}.", date));
        var bars = arrange(entries)
            .Take(mostShown)
            .Select(entry => new Bar(entry.Key, entry.Value, Formats.Share(entry.Value)));
        return Cards.Card(name, head, Bars.Across([.. bars]));
    }
}
