using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Import.Cells;

/// <summary>How languages write dates. In the browser this is its <c>Intl</c> data.</summary>
public interface IDateLanguages
{
    IReadOnlyList<string> Tags { get; }

    /// <summary>
    /// The ways in which a language writes a day: in full and short, with and without its year, and its month alone.
    /// </summary>
    IEnumerable<string> Spellings(string language, Day day);
}

/// <summary>
/// Tells a month by what is left of a date once its day and year are taken out, such as <c>deenero</c> or <c>9月日</c>.
/// </summary>
public sealed class MonthNames(IDateLanguages languages)
{
    private const int SampleYear = 2037;
    private const int SampleDay = 23;
    private const int AbbreviationLength = 3;

    // Studio spells out Vietnamese months, which Intl numbers, and Excel has its own short name for März.
    private static readonly Dictionary<string, string> Additions = new()
    {
        ["vi"] =
            "tháng một|tháng giêng,tháng hai,tháng ba,tháng tư,tháng năm,tháng sáu,tháng bảy,"
            + "tháng tám,tháng chín,tháng mười,tháng mười một,tháng mười hai|tháng chạp",
        ["de"] = ",,mrz,,,,,,,,,",
    };

    private readonly Dictionary<string, Dictionary<string, int>> _months = [];

    /// <summary>
    /// The languages that can read the most of some cells. Learning them all takes a moment, so English goes first.
    /// </summary>
    public List<string> BestFor(IReadOnlyList<DateText> cells)
    {
        int Readable(string language) => cells.Count(cell => cell.Named(Of(language)) is not null);
        if (Readable("en") == cells.Count)
            return ["en"];
        var ranked = languages.Tags.GroupBy(Readable).MaxBy(tied => tied.Key)!;
        return ranked.Key == 0 ? ["en"] : [.. ranked];
    }

    public Dictionary<string, int> Of(string language) =>
        _months.GetValueOrDefault(language) ?? (_months[language] = Learn(language));

    private static string KeyOf(string spelling) =>
        DateText.Rest(Folding.Fold(spelling).Replace($"{SampleYear}", "").Replace($"{SampleDay}", ""));

    private IEnumerable<string> Spellings(string language, int month)
    {
        var added = Additions.GetValueOrDefault(language)?.Split(',')[month - 1].Split('|') ?? [];
        return languages.Spellings(language, Day.Of(SampleYear, month, SampleDay)!.Value).Concat(added);
    }

    private Dictionary<string, int> Learn(string language)
    {
        var spelled = Enumerable
            .Range(1, 12)
            .SelectMany(month => Spellings(language, month).Select(text => (Key: KeyOf(text), Month: month)))
            .ToList();
        var abbreviated = spelled
            .Where(name => name.Key.Length > AbbreviationLength)
            .Select(name => (Key: name.Key[..AbbreviationLength], name.Month));
        var months = new Dictionary<string, int>();
        foreach (var same in abbreviated.GroupBy(name => name.Key).Concat(spelled.GroupBy(name => name.Key)))
        {
            if (same.Key != "" && !Digits.AreAll(same.Key) && same.All(name => name.Month == same.First().Month))
                months[same.Key] = same.First().Month;
        }

        return months;
    }
}
