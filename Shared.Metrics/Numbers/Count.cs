using Transpiler.Interop;

namespace Tracker.Metrics.Numbers;

/// <summary>
/// A count that knows its precision: the true figure lies within half a step of the value. A step of 1 is exact.
/// </summary>
[ObjectLiteral]
public sealed record Count(double Value, double Step)
{
    /// <summary>Far above any real count, and low enough that sums stay exact.</summary>
    public const double Ceiling = 1e14;

    public bool IsRounded => Step > 1;

    /// <summary>How far the true figure may be from the value.</summary>
    public double Margin => IsRounded ? Step / 2 : 0;

    public double Least => Value - Margin;

    public double Most => Value + Margin;

    /// <summary>Null for anything that cannot be a count, such as the negative left by a 32-bit overflow.</summary>
    public static Count? Exact(double? value) =>
        value is { } number and >= 0 and < Ceiling && double.IsInteger(number) ? new(Math.Abs(number), 1) : null;

    /// <summary>
    /// A count from TikTok's public JSON, which rounds to 100 from 10,000 and to 100,000 from a million.
    /// </summary>
    public static Count? MaybeRounded(double? value)
    {
        if (Exact(value) is not { } count)
            return null;
        var step = count.Value switch
        {
            >= 1_000_000 => 100_000,
            >= 10_000 => 100,
            _ => 1,
        };
        return count.Value % step == 0 ? new(count.Value, step) : count;
    }

    /// <summary>For a count from a message, which says that it is rounded but not to what.</summary>
    public static Count Shown(double value, bool isRounded) =>
        new(value, isRounded ? Math.Max(100, MaybeRounded(value)?.Step ?? 1) : 1);

    /// <summary>Whether both could describe the same true figure.</summary>
    public bool AgreesWith(Count other)
    {
        var distance = Math.Abs(Value - other.Value);

        // Two rounded ranges that only touch are neighbours, not the same figure.
        return IsRounded && other.IsRounded ? distance < Margin + other.Margin : distance <= Margin + other.Margin;
    }

    /// <summary>Whether this reading says nothing that the other did not.</summary>
    public bool Repeats(Count? other) => other is not null && Step >= other.Step && AgreesWith(other);
}
