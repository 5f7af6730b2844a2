using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Observing;
using Tracker.Views.Drawing;

namespace Tracker.Views.Dashboard.Parts;

/// <summary>Cards for Studio's breakdowns. Each is null when Studio has not given it.</summary>
public sealed class Breakdowns(Insight[] insights)
{
    private const int MostShown = 10;

    private static readonly RegionNames Regions = new();

    /// <summary>Of several periods, the one read last.</summary>
    public Insight? Find(string name) => insights.Where(insight => insight.Name == name).OrderByDescending(insight => insight.At).FirstOrDefault();

    public View? Ranked(string name, string title) => Shares(name, title, entries => entries.OrderByDescending(entry => entry.Value));

    public View? Ages(string name) => Shares(name, "Age", entries => entries.OrderBy(entry => entry.Key, StringComparer.Ordinal));

    public View? Genders(string name) => Shares(name, "Gender", entries => entries.OrderByDescending(entry => entry.Value).Select(entry =>
        entry with { Key = entry.Key switch { "female" => "Female", "male" => "Male", "other" => "Other", var key => key } }));

    public View? Countries(string name) => Shares(name, "Countries", entries => entries.OrderBy(entry => entry.Key == "Others").ThenByDescending(entry => entry.Value).Select(entry =>
        entry.Key.Length == 2 && entry.Key.All(letter => letter is >= 'A' and <= 'Z') ? entry with { Key = Regions.Of(entry.Key) } : entry));

    public View? Hours(string name, string title, double now)
    {
        if (Find(name) is not { Hours: { } days } insight)
            return null;
        var hours = ActiveHours.ByLocalHour(days, insight.ZoneUnknown ? 0 : -new LocalDate(now).GetTimezoneOffset());
        return Cards.Card(
            name,
            title,
            $"Mean of {Formats.DayCount(days.Length)} for each hour, in {(insight.ZoneUnknown ? "the unstated time zone of the imported file" : DateTimeFormat.LocalZone)}. From Studio, read on {DateFormats.Date(insight.At)}.",
            Bars.Upright([.. hours.Select((active, hour) => new Bar(DateFormats.Hour(hour), active, Formats.Brief(active)))], labelEvery: 6));
    }

    private View? Shares(string name, string title, Func<Entry[], IEnumerable<Entry>> arrange) => Find(name) is not { Entries: { } entries } insight ? null : Cards.Card(
        name,
        title,
        $"From Studio{(insight.PeriodDays is { } days ? $", over {Formats.DayCount(days)}" : "")}, read on {DateFormats.Date(insight.At)}.",
        Bars.Across([.. arrange(entries).Take(MostShown).Select(entry => new Bar(entry.Key, entry.Value, Formats.Share(entry.Value)))]));
}
