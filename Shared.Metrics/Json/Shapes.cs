using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Json;

/// <summary>
/// Checks that JSON has the form of a record before it is trusted to be one. Each check is a function.
/// </summary>
public static class Shapes
{
    public static Func<JsonValue?, bool> Text => value => value?.AsText is not null;

    public static Func<JsonValue?, bool> Flag => value => value?.AsFlag is not null;

    public static Func<JsonValue?, bool> Number => Between(-1e18, 1e18);

    /// <summary>A <see cref="Moment"/>.</summary>
    public static Func<JsonValue?, bool> Time => Between(0, 1e13);

    public static Func<JsonValue?, bool> Id => value => NumericIds.AsId(value?.AsText) is not null;

    public static Func<JsonValue?, bool> Between(double least, double most) =>
        value => value?.AsNumber is { } number && number >= least && number <= most;

    public static Func<JsonValue?, bool> Whole(double least, double most) =>
        value => value?.AsNumber is { } number && number >= least && number <= most && double.IsInteger(number);

    public static Func<JsonValue?, bool> OneOf(string[] allowed) =>
        value => value?.AsText is { } text && allowed.Contains(text);

    public static Func<JsonValue?, bool> Optional(Func<JsonValue?, bool> shape) =>
        value => value is null || shape(value);

    public static Func<JsonValue?, bool> ListOf(Func<JsonValue?, bool> item) =>
        value => value?.AsArray is { } items && items.All(item);

    /// <summary>Text that holds JSON of some shape.</summary>
    public static Func<JsonValue?, bool> JsonOf(Func<JsonValue?, bool> shape) =>
        value => value?.AsText is { } text && shape(TryParse(text));

    /// <summary>Null for text that is not JSON.</summary>
    public static JsonValue? TryParse(string text)
    {
        try
        {
            return JsonValue.Parse(text);
        }
        catch (Exception)
        {
            return null;
        }
    }

    /// <summary>Other members are allowed.</summary>
    public static Func<JsonValue?, bool> With(params (string Name, Func<JsonValue?, bool> Shape)[] members) =>
        value =>
        {
            if (value is not { IsObject: true })
                return false;
            for (var index = 0; index < members.Length; index++)
            {
                var (name, shape) = members[index];
                if (!shape(value.Member(name)))
                    return false;
            }

            return true;
        };

    public static Func<JsonValue?, bool> Where(Func<JsonValue?, bool> shape, Func<JsonValue?, bool> condition) =>
        value => shape(value) && condition(value);
}
