using System.Text.RegularExpressions;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Importing.Cells;

public enum DateOrder { DayFirst, MonthFirst, YearFirst }

/// <summary>A cell taken apart into its clock time, its numbers and the text between them.</summary>
public sealed class DateText
{
    private const int Longest = 80;
    private const int FirstYear = 2000;
    private const int LastYear = 2099;

    private static readonly Regex Clock = new(
        @"^(.*?)(?:t|[ ,]+|,? at )([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}(?:\.[0-9]+)?))? ?(?:([ap])\.? ?m\.?)? ?(?:z|utc|gmt|([-+])([0-9]{2}):?([0-9]{2})?)?\z");

    private static readonly Regex Number = new("([0-9]+)(?:(?:st|nd|rd|th|er|o)(?![a-z]))?");
    private static readonly Regex LeadingZeros = new("0*([0-9]+)");
    private static readonly Regex Weekday = new("^[^0-9,]+, ");
    private static readonly Regex Serial = new(@"^[45][0-9]{4}(?:[.,][0-9]+)?\z");
    private static readonly Regex Compact = new(@"^(20[0-9]{2})([0-9]{2})([0-9]{2})\z");

    private readonly List<string> _numbers = [];
    private readonly string[] _gaps;
    private readonly double? _timeMs;
    private readonly double? _serial;

    public DateText(string cell)
    {
        var text = cell.Length > Longest ? "" : Folding.Fold(cell);
        if (Clock.Match(text) is { Success: true } clock)
        {
            text = clock.Groups[1].Value;
            _timeMs = TimeOf(clock);
        }

        _serial = Serial.IsMatch(text) ? NumberCells.Fractional(text) : null;
        text = Compact.Replace(Weekday.Replace(text, _ => ""), date => $"{date.Groups[1].Value}-{date.Groups[2].Value}-{date.Groups[3].Value}");
        _gaps = Number.Replace(text, number =>
        {
            _numbers.Add(number.Groups[1].Value);
            return "\n";
        }).Split('\n');
        HasWords = _numbers.Count > 0 && _gaps.Any(gap => Folding.Letters(gap) != "");
    }

    public bool HasWords { get; }

    /// <summary>The letters and digits of folded text, without leading zeros.</summary>
    public static string Rest(string folded) => Folding.Letters(LeadingZeros.Replace(folded, number => number.Groups[1].Value));

    public CellDate? Numeric(DateOrder order)
    {
        if (_serial is { } serial)
            return CellDate.OfMoment(Math.Round((serial - Days.SerialOf1970) * Days.DayMs)) is var date && double.IsInteger(serial) ? date with { TimeMs = null } : date;
        if (_numbers.Count == 2)
            return order == DateOrder.DayFirst ? Make(null, Value(1), 0) : Make(null, Value(0), 1);
        return _numbers.Count != 3 ? null
            : _numbers[0].Length == 4 || order == DateOrder.YearFirst ? Make(0, Value(1), 2)
            : order == DateOrder.DayFirst ? Make(2, Value(1), 0) : Make(2, Value(0), 1);
    }

    /// <summary>Tries each number as the day, until what is left names a month.</summary>
    public CellDate? Named(Dictionary<string, int> months)
    {
        var positions = Enumerable.Range(0, _numbers.Count).ToList();
        var longYear = positions.Where(position => _numbers[position].Length == 4).Select(position => (int?)position).FirstOrDefault();
        int?[] years = longYear is null && _numbers.Count == 2 ? [null, 1] : [longYear];
        return years.SelectMany(year => positions.Where(day => day != year).Select(day =>
        {
            var rest = Rest(string.Concat(_gaps.Select((gap, position) => gap + (position == day || position == year || position == _numbers.Count ? "" : _numbers[position]))));
            return months.TryGetValue(rest, out var month) ? Make(year, month, day) : null;
        })).OfType<CellDate>().FirstOrDefault();
    }

    private static double TimeOf(Match clock)
    {
        double Part(int group) => Digits.Parse(clock.Groups[group].Value) ?? 0;
        var hours = clock.Groups[5].Value switch { "a" => Part(2) % 12, "p" => Part(2) % 12 + 12, _ => Part(2) };
        var zoneMinutes = (Part(7) * 60 + Part(8)) * (clock.Groups[6].Value == "-" ? -1 : 1);
        return Math.Round(((hours * 60 + Part(3) - zoneMinutes) * 60 + Part(4)) * 1000);
    }

    private int Value(int position) => _numbers[position].Length > 4 ? 0 : (int)(Digits.Parse(_numbers[position]) ?? 0);

    private CellDate? Make(int? yearPosition, int month, int dayPosition)
    {
        int? year = yearPosition is { } position ? Value(position) + (_numbers[position].Length == 2 ? FirstYear : 0) : null;
        return year is null or (>= FirstYear and <= LastYear) && new CellDate(year, month, Value(dayPosition), _timeMs) is { Exists: true } date ? date : null;
    }
}
