using System.Text.RegularExpressions;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Import.Cells;

public enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>A cell taken apart into its clock time, its numbers and the text between them.</summary>
public sealed class DateText
{
    private const int Longest = 80;
    private const int FirstYear = 2000;
    private const int LastYear = 2099;

    private static readonly Regex Clock = new(
        @"^(.*?)(?:t|[ ,]+|,? at )([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}(?:\.[0-9]+)?))?"
            + @" ?(?:([ap])\.? ?m\.?)? ?(z|(?:utc|gmt)?([-+])([0-9]{1,2}):?([0-9]{2})?|utc|gmt)?\z"
    );

    private static readonly Regex Number = new("([0-9]+)(?:(?:st|nd|rd|th|er|o)(?![a-z]))?");
    private static readonly Regex LeadingZeros = new("0*([0-9]+)");
    private static readonly Regex Weekday = new("^[^0-9,]+, ");
    private static readonly Regex Serial = new(@"^[45][0-9]{4}(?:[.,][0-9]+)?\z");
    private static readonly Regex Unix = new(@"^([1-3][0-9]{9})([0-9]{3})?(?:[.,][0-9]+)?\z");
    private static readonly Regex Compact = new(@"^(20[0-9]{2})([0-9]{2})([0-9]{2})\z");

    private readonly List<string> _numbers = [];
    private readonly string[] _gaps;
    private readonly Duration? _time;
    private readonly double? _serial;
    private readonly bool _hasZone;
    private readonly Moment? _unixTime;

    public DateText(string cell)
    {
        var text = cell.Length > Longest ? "" : Folding.Fold(cell);
        if (Clock.Match(text) is { Success: true } clock)
        {
            text = clock.Groups[1].Value;
            _time = TimeOf(clock);
            _hasZone = clock.Groups[6].Value != "";
        }

        if (Unix.Match(text) is { Success: true } unix)
            _unixTime = new(Digits.Parse(unix.Groups[1].Value + unix.Groups[2].Value.PadLeft(3, '0')) ?? 0);

        _serial = Serial.IsMatch(text) ? NumberCells.Fractional(text) : null;
        text = Compact.Replace(Weekday.Replace(text, ""), date =>
            $"{date.Groups[1].Value}-{date.Groups[2].Value}-{date.Groups[3].Value}"
        );
        _gaps = Number
            .Replace(text, number =>
            {
                _numbers.Add(number.Groups[1].Value);
                return "\n";
            })
            .Split('\n');
        HasWords = _numbers.Count > 0 && _gaps.Any(gap => Folding.Letters(gap) != "");
    }

    public bool HasWords { get; }

    /// <summary>The letters and digits of folded text, without leading zeros.</summary>
    public static string Rest(string folded) =>
        Folding.Letters(LeadingZeros.Replace(folded, number => number.Groups[1].Value));

    public CellDate? Numeric(DateOrder order)
    {
        if (_unixTime is { } at)
            return CellDate.Of(at) with { HasZone = true };
        if (_serial is { } serial)
        {
            var date = CellDate.Of(Moment.FromSerial(serial));
            return double.IsInteger(serial) ? date with { Time = null } : date;
        }

        return (_numbers.Count, order) switch
        {
            (2, DateOrder.DayFirst) => Make(null, Value(1), 0),
            (2, _) => Make(null, Value(0), 1),
            (3, _) when order == DateOrder.YearFirst || _numbers[0].Length == 4 => Make(0, Value(1), 2),
            (3, DateOrder.DayFirst) => Make(2, Value(1), 0),
            (3, _) => Make(2, Value(0), 1),
            _ => null,
        };
    }

    /// <summary>Tries each number as the day, until what is left names a month.</summary>
    public CellDate? Named(Dictionary<string, int> months)
    {
        foreach (var year in YearPositions())
        {
            for (var day = 0; day < _numbers.Count; day++)
            {
                if (day == year || !months.TryGetValue(Rest(Without(day, year)), out var month))
                    continue;
                if (Make(year, month, day) is { } date)
                    return date;
            }
        }

        return null;
    }

    private static Duration TimeOf(Match clock)
    {
        double Part(int group) => Digits.Parse(clock.Groups[group].Value) ?? 0;
        var hours = clock.Groups[5].Value switch
        {
            "a" => Part(2) % 12,
            "p" => Part(2) % 12 + 12,
            _ => Part(2),
        };
        var zoneMinutes = (Part(8) * 60 + Part(9)) * (clock.Groups[7].Value == "-" ? -1 : 1);
        return Duration.FromSeconds((hours * 60 + Part(3) - zoneMinutes) * 60 + Part(4)).Rounded();
    }

    /// <summary>Which of the numbers may be the year. Null stands for none.</summary>
    private int?[] YearPositions()
    {
        var longYear = _numbers.FindIndex(number => number.Length == 4);
        if (longYear >= 0)
            return [longYear];
        return _numbers.Count == 2 ? [null, 1] : [null];
    }

    private string Without(int dayPosition, int? yearPosition)
    {
        bool IsKept(int position) => position < _numbers.Count && position != dayPosition && position != yearPosition;
        return string.Concat(_gaps.Select((gap, position) => IsKept(position) ? gap + _numbers[position] : gap));
    }

    private int Value(int position) => _numbers[position].Length > 4 ? 0 : (int)(Digits.Parse(_numbers[position]) ?? 0);

    private CellDate? Make(int? yearPosition, int month, int dayPosition)
    {
        int? year = yearPosition is { } position
            ? Value(position) + (_numbers[position].Length == 2 ? FirstYear : 0)
            : null;

        // That is the year which pandas gives a date without one.
        year = year == 1900 ? null : year;
        var date = new CellDate(year, month, Value(dayPosition), _time) { HasZone = _hasZone };
        return year is null or (>= FirstYear and <= LastYear) && date.Exists ? date : null;
    }
}
