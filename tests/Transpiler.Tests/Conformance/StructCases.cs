using Transpiler.Interop;
using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class StructCases
{
    public static string WrappersComputeAndCompare()
    {
        var start = new Instant(1000);
        var end = start + Span.FromHours(2) * 1.5 - Span.Second;
        end += -Span.Second;
        var (elapsed, date) = (end - start, new Date(3));
        date++;
        return $"{elapsed.Hours} {end > start} {end <= start} {elapsed / Span.Second} {elapsed}"
            + $" {date.Next().Number} {(int)date}"
            + $" {date == new Date(4)} {date != default}"
            + $" {new Span(double.NaN) == new Span(double.NaN)} {default(Span) == Span.Zero}"
            + $" {(elapsed with { Milliseconds = 4 }).Milliseconds} {new Date { Number = 8 }.Number}"
            + $" {new Span().Doubled().Milliseconds} {elapsed.Clamped().Hours}";
    }

    public static string WrappersLiftOverNull()
    {
        Instant?[] moments = [null, new(0), new(5)];
        return All(moments, moment =>
        {
            var later = moment;
            later += Span.Second;
            return $"{(moment - new Instant(1))?.Milliseconds} {moment < later} {moment >= later}"
                + $" {moment == default(Instant)} {moment == later}"
                + $" {moment is { UnixMs: > 1 }} {(moment ?? new(7)).UnixMs} {(-(later - moment))?.Hours}"
                + $" {Outcome(() => $"{((Instant)moment!).UnixMs}")}";
        });
    }

    public static string InlinedMembersEvaluateOperandsOnceAndInOrder()
    {
        var trace = new Trace();
        var reversed = trace.Of("a", 2.0) * trace.Of("b", Span.Second);
        var squared = trace.Of("c", new Date(3)).Squared;
        var ignored = trace.Of("d", new Date(3)).Ignoring(trace.Of("e", 1));
        var failed = Outcome(() => $"{trace.Of("f", new Date(1)).Share(trace.Of("g", 0), trace.Of("h", 1))}");
        var date = new Date(1);
        var stepped = date.Before(date++);
        return $"{trace.Text} {reversed.Milliseconds} {squared} {ignored} {failed} {stepped}";
    }

    public static string WrappersAreKeysAndElements()
    {
        Date[] dates = [new(3), new(1), new(3), default];
        var counts = new Dictionary<Date, int> { [new(1)] = 5 };
        var row = new Row(new(1), null);
        var (date, _) = (dates[0], 1);
        return Ints(dates.Distinct().OrderBy(own => own).Select(own => own.Number))
            + Ints(dates.GroupBy(own => own).Select(group => group.Key.Number))
            + $"{counts[dates[1]]} {(new Date[1])[0].Number} {row == new Row(new(1), null)}"
            + $" {row == row with { Age = Span.Zero }} {date.CompareTo(dates[1])}"
            + $" {Span.Zero.Hours.CompareTo(1.0)}";
    }

    public static string ConstructorsAndConversionsOfStructs()
    {
        Percent half = 0.5;
        double? back = (Percent?)half;
        return $"{half.Value} {back} {Outcome(() => $"{new Percent(101).Value}")}"
            + $" {new Percent(1, 4).Value} {new Size(2).Area} {default(Size).Area}";
    }

    public static string StructsAreCopiedByAssignment()
    {
        var first = new Counter { Count = 1 };
        var second = first;
        second.Count++;
        second.Add(10);
        second.Inner.Width = 4;
        second.Twice = 40;
        Counter[] cells = [first, first];
        cells[1].Add(2);
        List<Counter> list = [first];
        list[0].Add(5);
        foreach (var cell in cells)
            cell.Add(100);
        var pair = (Left: 1, Right: first);
        var copy = pair;
        pair.Left += 2;
        pair.Right.Count = 9;
        return $"{first.Count} {second.Count} {first.Inner.Width} {second.Inner.Width}"
            + $" {cells[0].Count} {cells[1].Count} {list[0].Count}"
            + $" {pair.Left} {pair.Right.Count} {copy.Right.Count} {(copy with { Left = 7 }).Left}";
    }

    private static Span Doubled(this Span span) => span * 2;

    private readonly record struct Instant(double UnixMs)
    {
        public static Instant operator +(Instant moment, Span span) => new(moment.UnixMs + span.Milliseconds);

        public static Instant operator -(Instant moment, Span span) => moment + -span;

        public static Span operator -(Instant later, Instant earlier) => new(later.UnixMs - earlier.UnixMs);

        public static bool operator <(Instant left, Instant right) => left.UnixMs < right.UnixMs;

        public static bool operator >(Instant left, Instant right) => right < left;

        public static bool operator <=(Instant left, Instant right) => left.UnixMs <= right.UnixMs;

        public static bool operator >=(Instant left, Instant right) => left.UnixMs >= right.UnixMs;
    }

    private readonly record struct Span(double Milliseconds)
    {
        public static readonly Span Second = new(1000);

        public static Span Zero => default;

        public double Hours => Milliseconds / 3_600_000;

        public static Span FromHours(double hours) => new(hours * 3_600_000);

        public static Span operator *(Span span, double factor) => new(span.Milliseconds * factor);

        public static Span operator *(double factor, Span span) => span * factor;

        public static double operator /(Span left, Span right) => left.Milliseconds / right.Milliseconds;

        public static Span operator -(Span span) => new(-span.Milliseconds);

        public Span Clamped() => Hours > 1 ? FromHours(1) : this;

        public override string ToString() => $"{Milliseconds} ms";
    }

    private readonly record struct Date(int Number) : IComparable<Date>
    {
        public int Squared => Number * Number;

        public static Date operator ++(Date date) => date.Next();

        public static explicit operator int(Date date) => date.Number;

        public Date Next() => new(Number + 1);

        public int Ignoring(int _) => Number;

        public int Share(int parts, int extra) => Number / parts + extra;

        public int Before(Date other) => other.Number - Number;

        public int CompareTo(Date other) => Number.CompareTo(other.Number);
    }

    private readonly struct Percent
    {
        public Percent(double value) => Value = value > 100 ? throw new InvalidOperationException("too much") : value;

        public Percent(int part, int whole)
            : this(100.0 * part / whole) { }

        public double Value { get; }

        public static implicit operator Percent(double share) => new(share * 100);

        public static implicit operator double(Percent percent) => percent.Value / 100;
    }

    private record struct Size(int Width, int Height)
    {
        public Size(int side)
            : this(side, side) { }

        public readonly int Area => Width * Height;
    }

    private struct Counter
    {
        public int Count;
        public Size Inner;

        public int Twice
        {
            set => Count += value * 2;
        }

        public void Add(int amount) => Count += amount;
    }

    [ObjectLiteral]
    private sealed record Row(Date Day, Span? Age);
}
