using System.Diagnostics.CodeAnalysis;
using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

[SuppressMessage("Usage", "CA2201", Justification = "Every translated exception needs a case.")]
public static class ExceptionCases
{
    public static string UsualMessages() =>
        Described([
            new Exception(),
            new ApplicationException(),
            new ArgumentException(),
            new ArgumentNullException(),
            new ArgumentOutOfRangeException(),
            new ArithmeticException(),
            new DivideByZeroException(),
            new FormatException(),
            new IndexOutOfRangeException(),
            new InvalidCastException(),
            new InvalidOperationException(),
            new KeyNotFoundException(),
            new NotImplementedException(),
            new NotSupportedException(),
            new NullReferenceException(),
            new ObjectDisposedException(null),
            new OperationCanceledException(),
            new OverflowException(),
            new TimeoutException(),
            new UnauthorizedAccessException(),
            new FormatException(null),
        ]);

    public static string Constructors()
    {
        var inner = new FormatException("inner");
        return Described([
            new InvalidOperationException("outer", inner),
            new ArgumentException("bad", "size"),
            new ArgumentException("bad", inner),
            new ArgumentException("bad", "size", inner),
            new ArgumentNullException("size"),
            new ArgumentNullException("size", "bad"),
            new ArgumentOutOfRangeException("size"),
            new ArgumentOutOfRangeException("size", 1.5, "bad"),
            new ArgumentOutOfRangeException("size", 'c', null),
            new ObjectDisposedException("file"),
            new StaleException(),
            new VeryStaleException(),
            new SizeException(inner),
        ]);
    }

    public static string Guards() =>
        Each([null, "", " ", "a"], text =>
            Do(() => ArgumentNullException.ThrowIfNull(text))
            + Do(() => ArgumentException.ThrowIfNullOrEmpty(text))
            + Do(() => ArgumentException.ThrowIfNullOrWhiteSpace(text, "name"))
        )
        + Each([-1, 0, 1], size =>
            Do(() => ArgumentOutOfRangeException.ThrowIfNegative(size))
            + Do(() => ArgumentOutOfRangeException.ThrowIfZero(size))
            + Do(() => ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size * 0.5))
            + Do(() => ArgumentOutOfRangeException.ThrowIfLessThan(size, 0))
            + Do(() => ArgumentOutOfRangeException.ThrowIfGreaterThan(size, 0))
            + Do(() => ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(size, 0))
            + Do(() => ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(size, 0))
        );

    private static string Described(Exception[] errors) =>
        Each(errors, error =>
            $"{error.GetType().Name}|{error.Message}|{error.InnerException?.Message}"
            + $"|{(error as ArgumentException)?.ParamName}"
        );

    private class StaleException : Exception;

    private sealed class VeryStaleException : StaleException;

    private sealed class SizeException(Exception inner) : ArgumentException("too big", "size", inner);
}
