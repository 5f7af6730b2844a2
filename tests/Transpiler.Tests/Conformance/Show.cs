namespace Transpiler.Tests.Conformance;

/// <summary>Turns results into text that can be compared across the two runtimes.</summary>
public static class Show
{
    public static string All<T>(IEnumerable<T> items, Func<T, string?> show) =>
        $"[{string.Join(",", items.Select(show))}]";

    public static string Ints(IEnumerable<int> items) => All(items, item => $"{item}");

    public static string Texts(IEnumerable<string?> items) => All(items, item => item ?? "null");

    /// <summary>The result, or the exception's type and message.</summary>
    public static string Try(Func<string?> attempt)
    {
        try
        {
            return $"{attempt() ?? "null"}\n";
        }
        catch (Exception error)
        {
            return $"{error.GetType().Name}: {error.Message}\n";
        }
    }

    public static string Do(Action attempt) =>
        Try(() =>
        {
            attempt();
            return "done";
        });

    public static string Each<T>(IEnumerable<T> items, Func<T, string?> show) =>
        string.Concat(items.Select(item => Try(() => show(item))));

    public static string Outcome(Func<string?> attempt)
    {
        try
        {
            return attempt() ?? "null";
        }
        catch (ArgumentOutOfRangeException)
        {
            return "out of range";
        }
        catch (ArgumentException)
        {
            return "bad argument";
        }
        catch (IndexOutOfRangeException)
        {
            return "bad index";
        }
        catch (DivideByZeroException)
        {
            return "divided by zero";
        }
        catch (OverflowException)
        {
            return "overflow";
        }
        catch (InvalidCastException)
        {
            return "bad cast";
        }
        catch (InvalidOperationException)
        {
            return "invalid operation";
        }
        catch (KeyNotFoundException)
        {
            return "no such key";
        }
    }
}

/// <summary>Records the order in which things are evaluated.</summary>
public sealed class Trace
{
    public string Text { get; private set; } = "";

    public T Of<T>(string label, T value)
    {
        Text += label;
        return value;
    }
}
