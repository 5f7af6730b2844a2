namespace Transpiler.Tests.Differential;

/// <summary>Expressions that give one value. <see cref="Grammar"/> explains the notation.</summary>
internal static class ValueForms
{
    public static readonly string[] Integers = Lines(
        """
        (@int + @int)
        (@int - @int)
        (@int * @int)
        (-@int)
        (@int & @int | @int ^ ~@int)
        (@int << @int)
        (@int >> @int)
        (@bool ? @int : @int)
        (@maybe ?? @int)
        ((int)@double)
        (@char - '0')
        (@int switch { < 0 => @int, 0 or 1 => @int, var v# when v# != 7 && @bool => v#, _ => @int })
        (@pair is { Id: > 0 and var v# } ? v# : @int)
        (int.TryParse(@string, out var v#) ? v# : @int)
        Math.Max(@int, @int)
        Math.Sign(string.Compare(@string, @string, @comparison))
        @string.Length
        @string.IndexOf(@string, @comparison)
        @string.LastIndexOf(@char)
        @ints.Count(@int>bool)
        @ints.FirstOrDefault(@int>bool)
        @ints.LastOrDefault()
        @ints.ElementAtOrDefault(@small)
        @ints.Aggregate(@int, (v#, w#) => v# * 31 + w#)
        map.GetValueOrDefault(@string)
        list.IndexOf(@int)
        !(@int / @int)
        !(@int % @int)
        !checked(@int + @int)
        !log.Of(#, @int)
        !log.Of(#, @int)
        !(@place++)
        !(--@place)
        !(@place = @int)
        !(@place += @int)
        !(@place *= @int)
        !(n ??= @int)
        !Mix(second: @int, first: @int)
        !Bump(ref a, @int)
        !@maybe.Value
        !Math.Abs(@int)
        !Math.Clamp(@int, @small, @int)
        !int.Parse(@string)
        !Convert.ToInt32(@double)
        !list[^@small]
        !queue.Dequeue()
        !list.RemoveAll(@int>bool)
        !@ints.Sum(v# => v# % 1000)
        !@ints.Min()
        !@ints.MaxBy(@int>double)
        !@ints.Single(@int>bool)
        !@ints.Last()
        !@seekable.ToArray().Length
        """
    );

    public static readonly string[] Doubles = Lines(
        """
        (@double + @double)
        (@double - @int)
        (@double * @double)
        (@double / @double)
        (@double % @double)
        (@int / 8.0)
        (-@double)
        Math.Round(@double)
        Math.Round(@double, 2)
        Math.Round(@double, 1, MidpointRounding.AwayFromZero)
        Math.Ceiling(@double)
        Math.Sqrt(@double)
        Math.Min(@double, @double)
        (double.TryParse(@string, out var v#) ? v# : @double)
        @ints.Sum(@int>double)
        !log.Of(#, @double)
        !(x += @double)
        !(x++)
        !@ints.Average()
        !@ints.Max(@int>double)
        """
    );

    public static readonly string[] Booleans = Lines(
        """
        (@int < @int)
        (@int == @int)
        (@double >= @double)
        (@double != @double)
        (@maybe > @int)
        (@maybe == @maybe)
        (@string == @string)
        (@pair == @pair)
        (@tone == @tone)
        ((@int, @string) == (@int, @string))
        (@bool && @bool)
        (@bool || @bool)
        (@bool ^ @bool & @bool)
        (!@bool)
        (@int is > 0 and < 8 or -1)
        (@string is ['a', ..] or "")
        char.IsLetterOrDigit(@char)
        string.IsNullOrWhiteSpace(@string)
        @string.Contains(@string, @comparison)
        @string.EndsWith(@string, @comparison)
        Regex.IsMatch(@string, @pattern)
        @ints.Any()
        @ints.All(@int>bool)
        @ints.Contains(@int)
        @ints.SequenceEqual(@ints)
        set.IsSubsetOf(@ints)
        !log.Of(#, @bool)
        !(p = @bool)
        !set.Add(@small)
        !set.Remove(@small)
        !list.Remove(@small)
        !map.Remove(@string)
        !map.TryAdd(@string, @int)
        !map.TryGetValue(@string, out b)
        """
    );

    public static readonly string[] Strings = Lines(
        """
        (@string + @string)
        (@string + @int + @char)
        (@double + @string + @bool)
        $"{@maybe}|{@tone}|{@pair}"
        $"{@int,4}|{@string,-3}|{(@int, @double)}"
        $"{@double:@format}"
        @int.ToString("@format")
        string.Format("{1}{0,3}{1:F1}", @string, @double)
        (@bool ? @string : @string)
        @string.Trim()
        @string.TrimEnd(@char, ' ')
        @string.ToUpperInvariant()
        @string.Replace(@char, @char)
        string.Join(@string, @ints.Take(6))
        string.Concat(@strings.Take(6))
        new string(@string.Reverse().ToArray())
        Regex.Match(@string, @pattern).Groups[1].Value
        Regex.Replace(@string, @pattern, "<$1$&>")
        (@strings.Max() ?? "none")
        !log.Of(#, @string)
        !(s = Cut(@string))
        !@string.Substring(@small)
        !@string.Substring(@small, @small)
        !@string[@small..^@small]
        !@string.Remove(@small, @small)
        !@string.Insert(@small, @string)
        !@string.PadLeft(@small, @char)
        !@string.Replace(@string, "$&")
        !@strings.ElementAt(@small)
        """
    );

    public static string[] Lines(string forms) => forms.Split('\n');
}
