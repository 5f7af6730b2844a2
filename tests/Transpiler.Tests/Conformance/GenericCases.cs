using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class GenericCases
{
    private enum Mood
    {
        Calm,
        Glad,
    }

    private interface ISummable<T>
        where T : ISummable<T>
    {
        static abstract T Zero { get; }

        int Size { get; }

        static abstract T operator +(T left, T right);
    }

    public static string DefaultsFollowTheTypeArgument()
    {
        var slots = new Slots<int>(2);
        Func<bool> make = Nothing<bool>;
        return $"{Nothing<int>()} {Nothing<string>() is null} {Indirect<double>()} {make()}"
            + $" {Ints(slots.Items)} {slots.Last} {new MoreSlots<bool>().Reset()}"
            + $" {default(Cell<int>).Value} {new Cell<double>(2).Cleared().Value} {Local<int>()}";

        static T? Local<T>() => Nothing<T>();
    }

    public static string ConstraintsReachPrimitivesStructsAndClasses() =>
        $"{Larger(2, 3)} {Larger(2.5, 1)} {Larger(new Coins(4), new Coins(1)).Size}"
        + $" {Larger(new Pile(1), new Pile(2)).Size}"
        + $" {Total([new Coins(1), new Coins(2)])} {Total([new Pile(3), new Pile(4)])}";

    public static string TypeTestsOnTypeParameters()
    {
        object[] values = [1, "a", 2.0, 'c', Mood.Glad];
        return $"{IsZero(0)} {IsZero(0.0)} {IsZero('\0')} {IsZero("")}"
            + $" {Ints(Only<int>(values))} {Texts(Only<string>(values))}"
            + $" {As<int>(4) + 1} {Outcome(() => $"{As<double>(4)}")}";
    }

    public static string BoxesKeepTheirTypes()
    {
        int? none = null;
        object?[] values = [1, 1.0, 'a', Mood.Glad, none];
        return All(values, value =>
            $"{value is int}{value is 1}{value is Mood.Glad}{value as int?}{value is > 0 and < 5}"
            + $"{Outcome(() => $"{(int?)value}")}"
        );
    }

    public static string DefaultComparers() =>
        $"{Compared(1, 1)} {Compared(new Coins(2), new Coins(1))}"
        + $" {Compared(new Pile(1), new Pile(1))} {Compared("a", null)}"
        + $" {Same(1, 1)} {Same(new Pile(1), new Pile(1))} {Same(new Coins(1), new Coins(2))}";

    public static string GenericSubclassesAreTested()
    {
        Result<int>[] results = [new Found<int>(2), new Missing<int>()];
        return Ints(results.Select(result => result is Found<int>(var value) ? value : -1));
    }

    private static T? Nothing<T>() => default;

    private static T? Indirect<T>() => Nothing<(T, int)>().Item1;

    private static T Larger<T>(T left, T right)
        where T : IComparable<T> => left.CompareTo(right) >= 0 ? left : right;

    private static int Total<T>(T[] items)
        where T : ISummable<T>
    {
        var total = T.Zero;
        foreach (var item in items)
            total += item;
        return (total + T.Zero).Size;
    }

    private static string Compared<T>(T left, T right) =>
        $"{EqualityComparer<T>.Default.Equals(left, right)}{Comparer<T>.Default.Compare(left, right) > 0}";

    private static bool Same<T>(T left, T right)
        where T : IEquatable<T> => left.Equals(right);

    private static bool IsZero<T>(T value) => value is 0;

    private static T As<T>(object value) => (T)value;

    private static IEnumerable<T> Only<T>(object[] values)
    {
        foreach (var value in values)
        {
            if (value is T wanted)
                yield return wanted;
        }
    }

    private readonly record struct Coins(int Size) : IComparable<Coins>, ISummable<Coins>
    {
        public static Coins Zero => default;

        public static Coins operator +(Coins left, Coins right) => new(left.Size + right.Size);

        public int CompareTo(Coins other) => Size.CompareTo(other.Size);
    }

    private sealed record Pile(int Size) : IComparable<Pile>, ISummable<Pile>
    {
        public static Pile Zero { get; } = new(0);

        public static Pile operator +(Pile left, Pile right) => new(left.Size + right.Size);

        public int CompareTo(Pile? other) => Size - other!.Size;
    }

    private readonly record struct Cell<T>(T? Value)
    {
        public Cell<T> Cleared() => new(default);
    }

    private class Slots<T>(int count)
    {
        public T[] Items { get; } = new T[count];

        public T? Last { get; set; }

        public T? Reset() => Last = default;
    }

    private sealed class MoreSlots<TItem>() : Slots<TItem>(1);

    private abstract record Result<T>;

    private sealed record Found<T>(T Value) : Result<T>;

    private sealed record Missing<T> : Result<T>;
}
