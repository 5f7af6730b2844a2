using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;

namespace Tracker.Views.Files;

/// <summary>Learns how languages write dates by having the browser format some.</summary>
public sealed class IntlDateLanguages : IDateLanguages
{
    private const string Alphabet = "abcdefghijklmnopqrstuvwxyz";

    // Intl cannot list its languages, only say which of some it knows. These regions and scripts name their months
    // differently.
    private static readonly string[] Variants =
    [
        "en-GB",
        "de-AT",
        "es-MX",
        "es-PE",
        "es-UY",
        "fr-CA",
        "pt-PT",
        "ar-DZ",
        "ar-MA",
        "ar-SY",
        "ar-IQ",
        "ar-MR",
        "fa-AF",
        "zh-Hant",
        "sr-Latn",
        "bs-Cyrl",
        "uz-Cyrl",
        "az-Cyrl",
    ];

    private static readonly string[] MonthStyles = ["long", "short"];

    private readonly Dictionary<string, List<DateTimeFormat>> _formats = [];
    private string[]? _tags;

    public IReadOnlyList<string> Tags =>
        _tags ??= DateTimeFormat.SupportedLocalesOf([
            .. Extend(Extend([""])),
            .. Variants,
            .. Extend(Extend(Extend([""]))),
        ]);

    public IEnumerable<string> Spellings(string language, Day day)
    {
        if (!_formats.TryGetValue(language, out var formats))
            _formats[language] = formats = FormatsOf(language);
        return formats.SelectMany(format => DateAndMonth(format, day));
    }

    private static string[] DateAndMonth(DateTimeFormat format, Day day)
    {
        var parts = format.FormatToParts(day.Start);
        var months = parts.Where(part => part.Type == "month").Select(part => part.Value);
        return [string.Concat(parts.Select(part => part.Value)), .. months];
    }

    private static IEnumerable<string> Extend(IEnumerable<string> codes) =>
        codes.SelectMany(code => Alphabet.Select(letter => code + letter));

    private static List<DateTimeFormat> FormatsOf(string language) =>
        [.. MonthStyles.SelectMany(OptionsWith).Select(options => new DateTimeFormat([language], options))];

    /// <summary>The month alone, with its day, and with its day and year.</summary>
    private static DateTimeFormatOptions[] OptionsWith(string month) =>
        [
            new()
            {
                Month = month,
                TimeZone = "UTC",
                Calendar = "gregory",
                NumberingSystem = "latn",
            },
            new()
            {
                Month = month,
                Day = "numeric",
                TimeZone = "UTC",
                Calendar = "gregory",
                NumberingSystem = "latn",
            },
            new()
            {
                Month = month,
                Day = "numeric",
                Year = "numeric",
                TimeZone = "UTC",
                Calendar = "gregory",
                NumberingSystem = "latn",
            },
        ];
}
