using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Importing.Cells;

namespace Tracker.Views.Files;

/// <summary>Learns how languages write dates by having the browser format some.</summary>
public sealed class IntlDateLanguages : IDateLanguages
{
    private const string Alphabet = "abcdefghijklmnopqrstuvwxyz";

    // Intl cannot list its languages, only say which of some it knows. These regions and scripts name their months differently.
    private const string Variants = "en-GB de-AT es-MX es-PE es-UY fr-CA pt-PT ar-DZ ar-MA ar-SY ar-IQ ar-MR fa-AF zh-Hant sr-Latn bs-Cyrl uz-Cyrl az-Cyrl";

    private readonly Dictionary<string, List<DateTimeFormat>> _formats = [];
    private string[]? _tags;

    public IReadOnlyList<string> Tags => _tags ??= DateTimeFormat.SupportedLocalesOf([.. Extend(Extend([""])), .. Variants.Split(' '), .. Extend(Extend(Extend([""])))]);

    public IEnumerable<string> Spellings(string language, int day) =>
        (_formats.GetValueOrDefault(language) ?? (_formats[language] = FormatsOf(language))).SelectMany(format => format.FormatToParts(day * Days.DayMs) is var parts
            ? (string[])[string.Concat(parts.Select(part => part.Value)), .. parts.Where(part => part.Type == "month").Select(part => part.Value)]
            : []);

    private static IEnumerable<string> Extend(IEnumerable<string> codes) => codes.SelectMany(code => Alphabet.Select(letter => code + letter));

    private static List<DateTimeFormat> FormatsOf(string language) =>
    [
        .. "long short".Split(' ').SelectMany(month => (DateTimeFormatOptions[])
        [
            new() { Month = month, TimeZone = "UTC", Calendar = "gregory", NumberingSystem = "latn" },
            new() { Month = month, Day = "numeric", TimeZone = "UTC", Calendar = "gregory", NumberingSystem = "latn" },
            new() { Month = month, Day = "numeric", Year = "numeric", TimeZone = "UTC", Calendar = "gregory", NumberingSystem = "latn" },
        ]).Select(options => new DateTimeFormat([language], options)),
    ];
}
