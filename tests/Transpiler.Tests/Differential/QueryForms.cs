namespace Transpiler.Tests.Differential;

/// <summary>Expressions that give a sequence. <see cref="Grammar"/> explains the notation.</summary>
internal static class QueryForms
{
    public static readonly string[] Integers = ValueForms.Lines(
        """
        new[] { @int, @int, @int }
        new List<int> { @int, @small, @small }
        @ints.Where(@int>bool)
        @ints.Select(@int>int)
        @ints.Select((v#, w#) => v# * w#)
        @ints.SelectMany(v# => new[] { v#, 1 })
        @ints.Skip(@small)
        @ints.Take(@small)
        @ints.SkipLast(@small)
        @ints.TakeLast(@small)
        @ints.SkipWhile(@int>bool)
        @ints.TakeWhile(@int>bool)
        @ints.Append(@int)
        @ints.Concat(@ints)
        @ints.Distinct()
        @ints.DistinctBy(@int>pair)
        @ints.Except(@ints)
        @ints.Intersect(@ints)
        @ints.Union(@ints)
        @ints.AsEnumerable().Reverse()
        @ints.OrderBy(@int>double)
        @ints.OrderByDescending(@int>bool).ThenBy(@int>string)
        @ints.GroupBy(@int>maybe).Select(v# => v#.Count())
        @ints.Zip(@ints, (v#, w#) => v# - w#)
        @ints.DefaultIfEmpty(@int)
        @ints.ToHashSet()
        @strings.Select(@string>int)
        !@seekable.ToList()
        !@ints.Chunk(@small).Select(v# => v#[^1])
        !@ints.ToDictionary(@int>string).Values
        !list.GetRange(@small, @small)
        """
    );

    /// <summary>The queries for which it is promised that lambdas are called when .NET calls them.</summary>
    public static readonly string[] Logged = ValueForms.Lines(
        """
        !@seekable.Where(@int>>bool)
        !@seekable.Select(@int>>int)
        !@seekable.Skip(@small)
        !@seekable.Take(@small)
        """
    );

    public static readonly string[] Strings = ValueForms.Lines(
        """
        new[] { @string, @string }
        @string.Split(@char)
        @string.Split([',', ' '], @splitting)
        @string.Split(@string, @splitting)
        Regex.Split(@string, @pattern)
        @ints.Select(@int>string)
        @strings.Where(@string>bool)
        @strings.Order()
        @strings.OrderDescending(StringComparer.OrdinalIgnoreCase)
        @strings.Distinct(StringComparer.OrdinalIgnoreCase)
        @strings.CountBy(@string>int).Select(v# => v#.ToString())
        !@string.Split(@char, @small, @splitting)
        """
    );
}
