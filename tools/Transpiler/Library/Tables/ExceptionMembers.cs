namespace Transpiler.Library.Tables;

/// <summary>The exceptions that Runtime/errors.js declares, with their constructors and guards.</summary>
internal static class ExceptionMembers
{
    /// <summary>Each comes before its base class.</summary>
    public static readonly IReadOnlyList<Type> Types =
    [
        typeof(ArgumentNullException),
        typeof(ArgumentOutOfRangeException),
        typeof(ArgumentException),
        typeof(DivideByZeroException),
        typeof(OverflowException),
        typeof(ArithmeticException),
        typeof(ObjectDisposedException),
        typeof(InvalidOperationException),
        typeof(ApplicationException),
        typeof(FormatException),
        typeof(IndexOutOfRangeException),
        typeof(InvalidCastException),
        typeof(KeyNotFoundException),
        typeof(NotImplementedException),
        typeof(NotSupportedException),
        typeof(NullReferenceException),
        typeof(OperationCanceledException),
        typeof(TimeoutException),
        typeof(UnauthorizedAccessException),
        typeof(Exception),
    ];

    private const string OutOfRange = "ArgumentOutOfRangeException";

    public static readonly Dictionary<string, string> Table = new()
    {
        ["Exception.Message"] = "$messageOf({this})",
        ["Exception.InnerException"] = "{this}.cause ?? null",
        ["ArgumentException.ParamName"] = "$paramNameOf({this})",
        ["ArgumentNullException.ThrowIfNull(object, string)"] = "$given({0}, {1})",
        ["ArgumentException.ThrowIfNullOrEmpty(string, string)"] = "$nonEmpty({0}, {1})",
        ["ArgumentException.ThrowIfNullOrWhiteSpace(string, string)"] = "$nonBlank({0}, {1})",
        [$"{OutOfRange}.ThrowIfNegative(T, string)"] = "$requireNonNegative({number0}, {1})",
        [$"{OutOfRange}.ThrowIfZero(T, string)"] = "$requireNonZero({number0}, {1})",
        [$"{OutOfRange}.ThrowIfNegativeOrZero(T, string)"] = "$requirePositive({number0}, {1})",
        [$"{OutOfRange}.ThrowIfLessThan(T, T, string)"] = "$requireAtLeast({number0}, {1}, {2})",
        [$"{OutOfRange}.ThrowIfGreaterThan(T, T, string)"] = "$requireAtMost({number0}, {1}, {2})",
        [$"{OutOfRange}.ThrowIfLessThanOrEqual(T, T, string)"] = "$requireAbove({number0}, {1}, {2})",
        [$"{OutOfRange}.ThrowIfGreaterThanOrEqual(T, T, string)"] = "$requireBelow({number0}, {1}, {2})",
    };
}
