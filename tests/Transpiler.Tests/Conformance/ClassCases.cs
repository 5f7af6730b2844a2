using Transpiler.Interop;
using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class ClassCases
{
    private interface IShape
    {
        string Name { get; set; }

        string Draw(int size);

        string Describe() => $"{Name}:{Draw(1)}";
    }

    private interface ICard
    {
        string Draw(int size);
    }

    public static string OverloadsHidingAndInterfaces()
    {
        var tile = new Tile();
        IShape shape = tile;
        shape.Name += "!";
        Tile hidden = new Mosaic();
        return $"{tile.Draw("a")} {tile.Draw(2)} {shape.Describe()}"
            + $" {((ICard)tile).Draw(3)} {hidden.Draw(4)} {new Mosaic().Draw(5)}"
            + $" {Of(1)}{Of("a")}{Of(1.5)}{Of(1, 2)} {tile.Then()} {tile.__proto__}"
            + $" {(object)tile is ICard} {(object)"" is IShape}";
    }

    public static string ConstructorsChainAndCallVirtualMembers()
    {
        var trace = new Trace();
        var made = new Truck(trace) { Wheels = 7 };
        _ = new Truck(trace, 0);
        return $"{trace.Text} {made.Wheels} {made.Kind} {new Vehicle().Kind}"
            + $" {Texts(made.Parts())} {Vehicle.Smallest().Kind}";
    }

    public static string PropertiesAndIndexers()
    {
        var grid = new Grid { [1] = 4, Size = 20 };
        grid[1] += 2;
        grid[0, 1]++;
        var written = grid[^2] = 3;
        Grid.Scale += 2;
        var tally = new Tally(1);
        tally.Add();
        return $"{grid[0]} {grid[1]} {written} {grid.Size} {Grid.Scale} {grid.Label}"
            + $" {tally.Read()} {tally.Twice} {grid is [3, _]}";
    }

    public static string EventsAndMulticastDelegates()
    {
        var (trace, bell) = (new Trace(), new Bell());
        var listener = new Listener(trace);
        bell.Ring(0);
        bell.Rang += listener.Hear;
        bell.Rang += count => trace.Of($"lambda{count}", 0);
        bell.Rang += listener.Hear;
        bell.Ring(1);
        bell.Rang -= listener.Hear;
        bell.Ring(2);
        Func<int> first = () => trace.Of("f", 1);
        var both = first + (() => trace.Of("s", 2));
        return $"{both()} {both - first == first} {first - first is null}"
            + $" {new Action<int>(listener.Hear) == listener.Hear} {trace.Text}";
    }

    public static string EventHandlers()
    {
        var (door, seen) = (new Door(), "");
        door.Opened += (sender, _) => seen += sender is Door;
        door.Knocked += (_, knock) => seen += knock.Times;
        door.Use();
        return seen;
    }

    public static string StaticConstructorsRunOnceAndFailForGood()
    {
        var before = Log.Text;
        _ = new Eager();
        Eager.Touch();
        var messages = "";
        for (var round = 0; round < 2; round++)
        {
            try
            {
                messages += Broken.Limit;
            }
            catch (Exception error)
            {
                messages += error.Message;
            }
        }

        return $"[{before}] {Log.Text} {messages}";
    }

    public static string OrderOfCopiesAndNullReceivers()
    {
        var trace = new Trace();
        var original = new Mutable { First = 1, Second = 1 };
        var copy = original with { First = original.Second++ };
        Tile? none = null;
        try
        {
            none!.Draw(trace.Of("evaluated", 1));
        }
        catch (Exception)
        {
            trace.Of(" caught", 0);
        }

        return $"{copy.Second} {trace.Text}";
    }

    public static string ObjectLiteralsWithCode()
    {
        string?[] names = [new Options().Name, null];
        var options = new Options("n") { Doubled = 8, Tags = { "more" } };
        return $"{names.Distinct().ToList().Count} {options.Name} {options.Size} {Texts(options.Tags)}";
    }

    public static string OwnEqualsIsCalled() =>
        $"{new Name("a").Equals((object)new Name("a"))} {new Name("a").Equals(new Name("b"))}";

    public static string ExtensionBlocksAndPartialTypes() => $"{"ab".Doubled} {"c".Repeat(2)} {new Halves().Both()}";

    private static string Of(int number) => $"int{number}";

    private static string Of(string text) => text;

    private static string Of(params double[] numbers) => $"doubles{numbers.Length}";

    extension(string text)
    {
        private string Doubled => text + text;

        private string Repeat(int times) => times == 0 ? "" : text + text.Repeat(times - 1);
    }

    private class Tile : IShape, ICard
    {
        public int __proto__ = 5;

        string IShape.Name { get; set; } = "tile";

        public string Draw(string text) => text + __proto__;

        public string Draw(int size) => $"tile{size}{__proto__}";

        string ICard.Draw(int size) => $"card{size}";

        public int Then() => __proto__;
    }

    private sealed class Mosaic : Tile
    {
        public new string Draw(int size) => "mosaic" + base.Draw(size);
    }

    private sealed class Truck : Vehicle
    {
        private readonly string _load = "sand";

        public Truck(Trace trace)
            : this(trace, 6) => trace.Of("short;", 0);

        public Truck(Trace trace, int wheels)
            : base(trace)
        {
            if (wheels == 0)
                return;
            trace.Of("long;", 0);
        }

        public override string Kind { get; } = "truck";

        public override int Wheels => base.Wheels * 2;

        public override IEnumerable<string> Parts()
        {
            foreach (var part in base.Parts())
                yield return part;
            yield return base.Kind;
        }

        protected override string Load() => _load;
    }

    private sealed class Grid
    {
        private static int _scale;
        private readonly int[] _cells = [0, 0];

        public static int Scale
        {
            get => _scale;
            set => _scale = value * 10;
        }

        public int Size
        {
            get;
            set => field = Math.Min(value, 9);
        }

        public string Label => field ??= "made";

        public int Length => _cells.Length;

        public int this[int index]
        {
            get => _cells[index];
            set => _cells[index] = value;
        }

        public int this[int row, int column]
        {
            get => this[row + column];
            set => this[row + column] = value;
        }
    }

    private sealed class Tally(int count)
    {
        public Func<int> Read { get; } = () => count;

        public int Twice => count * 2;

        public void Add() => count++;
    }

    private sealed class Name(string text) : IEquatable<Name>
    {
        public string Text => text;

        public bool Equals(Name? other) => other?.Text == Text;

        public override bool Equals(object? obj) => Equals(obj as Name);

        public override int GetHashCode() => HashCode.Combine(Text);
    }

    private sealed class Bell
    {
        public event Action<int>? Rang;

        public void Ring(int count) => Rang?.Invoke(count);
    }

    private sealed class KnockEventArgs(int times) : EventArgs
    {
        public int Times => times;
    }

    private sealed class Door
    {
        public event EventHandler? Opened;

        public event EventHandler<KnockEventArgs>? Knocked;

        public void Use()
        {
            Knocked?.Invoke(this, new(3));
            Opened?.Invoke(this, EventArgs.Empty);
        }
    }

    private sealed class Listener(Trace trace)
    {
        public void Hear(int count) => trace.Of($"heard{count}", 0);
    }

    private static class Log
    {
        public static string Text { get; set; } = "";
    }

    private sealed class Eager
    {
        static Eager() => Log.Text += "static;";

        public Eager() => Log.Text += "instance;";

        public static void Touch() => Log.Text += "touch;";
    }

    private static class Broken
    {
        public static readonly int First = new List<int>().First();
        public static readonly int Limit = 50;
    }

    private sealed record Mutable
    {
        public int First { get; set; }

        public int Second { get; set; }
    }

    [ObjectLiteral]
    private sealed class Options
    {
        public Options() { }

        public Options(string name)
            : this() => Name = name;

        public string? Name { get; }

        public int Size { get; set; }

        public List<string> Tags { get; } = ["first"];

        public int Doubled
        {
            set => Size = value / 2;
        }
    }
}

internal sealed partial class Halves
{
    private readonly string _first = "first";

    public string Both()
    {
        Unwritten();
        return _first + Second();
    }

    private partial string Second();

    partial void Unwritten();
}

internal sealed class Bicycle : Vehicle
{
    public override string Kind => "bicycle";
}
