using Transpiler.Interop;
using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class TypeCases
{
    private interface INamed
    {
        string Name { get; }

        string Greet(string greeting = "hi");
    }

    public static string InitialisersRunBeforeTheBaseConstructor()
    {
        var trace = new Trace();
        Animal dog = new Dog(trace) { Legs = 9 };
        INamed named = dog;
        Func<string, string> greet = dog.Greet;
        return $"{trace.Text} {named.Name} {named.Greet()} {greet("yo")} {dog.Legs} {dog.Age} {dog.Owner is null}";
    }

    public static string StaticsInitialiseInOrderOnFirstUse()
    {
        Counter.Next++;
        return $"{Counter.Early} {Counter.Late} {Counter.Next} {Counter.Doubled}";
    }

    public static string RecordsCompareByValue()
    {
        var point = new Point(1, double.NaN);
        List<int> items = [1];
        var line = new Line(point, "a", items);
        Line? none = null;
        return $"{point == new Point(1, double.NaN)} {point != point with { X = 2 }}"
            + $" {point.X} {(point with { Y = 2 }).Sum}"
            + $" {line == new Line(point with { }, "a", items)} {line == line with { Items = [1] }}"
            + $" {line == line with { Label = null }} {line == none} {new Box<int>(1) == new Box<int>(1)}";
    }

    public static string ObjectLiteralsBehaveAsRecords()
    {
        var first = new Sample(2) { Note = "n" };
        var second = first with { Value = 3 };
        first.Tags.Add("shared");
        Func<int, double> scale = second.Scaled;
        return $"{first.Twice} {second.Scaled(3)} {scale(2)} {second.Note} {Texts(second.Tags)}"
            + $" {new Sample(1).Tags.Count} {first.Count} {first.Kind} {new Sample(1).Note is null}"
            + $" {first == second with { Value = 2 }}";
    }

    public static string PrivateMembersKeepApartFromTheirNamesakes() => new Stepper().Run();

    public static string ClassesCompareByReference()
    {
        var (first, second) = (new Dog(new()), new Dog(new()));
        Dog[] pack = [first];
        return $"{first == second} {first == pack[0]} {pack.Any(dog => dog == second)}";
    }

    public static string PatternsAndCasts()
    {
        object?[] values =
        [
            null,
            "text",
            "",
            2.5,
            -1.0,
            double.NaN,
            true,
            new Dog(new()),
            new Point(0, 1),
            new Point(3, 4),
        ];
        return All(values, value => value switch
            {
                null => "null",
                string { Length: > 0 } text => text,
                "" => "empty",
                double.NaN => "NaN",
                >= 0.0 and < 3.0 => "small",
                double or bool => "other primitive",
                Point { X: 0 } => "on the axis",
                Point point when point.Sum > 5 => $"far {point.X}",
                Animal { Name.Length: var length } => $"animal {length}",
                _ => "unknown",
            }
            + $"{value is string} {value is not Animal} {(value as Dog)?.Name}"
            + $" {Outcome(() => ((Animal?)value)?.Name)} {Outcome(() => $"{(double?)value}")}");
    }

    public static string NullableAndTuplePatterns()
    {
        int?[] values = [null, 0, 3];
        return All(values, value =>
            $"{value is < 1} {value is not >= 1} {(value is { } known ? known + 1 : -1)}"
            + $" {(value, value > 1) switch { (null, _) => "a", (_, true) => "b", (var rest, _) => $"{rest}" }}"
        );
    }

    public static string GenericsAndExtensions() =>
        Texts(new Box<string>("a").Twice().Select(box => box.Value)) + Ints(new Box<int>(2).Twice().Select(Unbox));

    private static IEnumerable<Box<T>> Twice<T>(this Box<T> box) => [box, box with { }];

    private static T Unbox<T>(Box<T> box) => box.Value;

    private static class Counter
    {
        public static readonly int Early = ReadLate() + 1;
        public static readonly int Late = Early + 10;

        public static int Next { get; set; } = Late;

        public static int Doubled => Next * 2;

        private static int ReadLate() => Late;
    }

    private abstract class Animal : INamed
    {
        private int _legs;

        protected Animal(Trace trace, int age) => Age = trace.Of("base;", age);

        public abstract string Name { get; }

        public int Age { get; }

        public string? Owner { get; set; }

        public int Legs
        {
            get => _legs;
            set => _legs = Math.Min(value, 4);
        }

        public virtual string Greet(string greeting = "hi") => $"{greeting} {Name}";
    }

    private sealed class Dog(Trace trace) : Animal(trace, trace.Of("argument;", 3))
    {
        public override string Name { get; } = trace.Of("initialiser;", "dog");

        public override string Greet(string greeting = "hi") => base.Greet(greeting) + "!";
    }

    private sealed class Stepper
    {
        private int _step = 1;

        private int Doubled => _step * 2;

        public string Run()
        {
            Func<int> step = Step;
            return $"{Step()} {step()} {Doubled} {Run(3)}";
        }

        private int Run(int times) => _step * times;

        private int Step() => ++_step;
    }

    private sealed record Point(int X, double Y)
    {
        public double Sum => X + Y;
    }

    private sealed record Line(Point Start, string? Label, List<int> Items);

    private sealed record Box<T>(T Value);

    [ObjectLiteral]
    private sealed record Sample(double Value)
    {
        public string? Note { get; init; }

        public int Count { get; init; }

        public string Kind { get; } = "sample";

        public List<string> Tags { get; } = [];

        public double Twice => Scaled(2);

        public double Scaled(int factor) => Value * factor;
    }
}
