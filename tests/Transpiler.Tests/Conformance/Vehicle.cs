namespace Transpiler.Tests.Conformance;

/// <summary>A base class in another file than its subclasses, which it refers to in turn.</summary>
internal class Vehicle
{
    public Vehicle() { }

    public Vehicle(Trace trace) => trace.Of($"{Load()};", 0);

    public virtual string Kind => "vehicle";

    public virtual int Wheels { get; set; } = 4;

    public static Vehicle Smallest() => new Bicycle();

    public virtual IEnumerable<string> Parts() => ["frame"];

    protected virtual string Load() => "nothing";
}

internal sealed partial class Halves
{
    private readonly string _second = "second";

    private partial string Second() => _second;
}
