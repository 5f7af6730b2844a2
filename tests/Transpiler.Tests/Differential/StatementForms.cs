namespace Transpiler.Tests.Differential;

/// <summary>Statements. <c>@block</c> holds more of them, and <c>@loop</c> ones that may break or continue.</summary>
internal static class StatementForms
{
    public static readonly string[] Simple = ValueForms.Lines(
        """
        log.Add($"{@int}");
        log.Add($"{@double}");
        log.Add($"{@bool}");
        log.Add(@string);
        log.Add(string.Join(",", @ints));
        log.Add(string.Join("|", @strings));
        log.Add(string.Join(",", @seekable));
        @place = @int;
        @place -= @int;
        (a, b) = (@int, @int);
        (@place, @place) = (@int, @int);
        n = @maybe;
        x = @double;
        t = Cut(t + @string);
        pair = @pair with { Name = Cut(@string) };
        list = @ints.Take(8).ToList();
        list.Add(@int);
        list.Insert(@small, @int);
        list.RemoveAt(@small);
        list.AddRange(@ints.Take(3).ToArray());
        list.Sort((v#, w#) => v# % 3 - w# % 3);
        list.Reverse();
        words.Add(Cut(@string));
        map[Cut(@string)] = @int;
        map.Add(Cut(@string), @int);
        set.UnionWith(@ints.Take(3).ToArray());
        set.ExceptWith(@ints.ToArray());
        queue.Enqueue(@int);
        text.Append(@int).Append(Cut(@string)).Insert(0, @char);
        later.Add(() => @int);
        if (@bool) throw new InvalidOperationException(@string);
        if (@bool && @bool) return;
        """
    );

    public static readonly string[] Jumps = ["if (@bool) break;", "if (@bool) continue;"];

    /// <summary>Every loop counts its rounds, or reads a collection that it cannot make longer.</summary>
    public static readonly string[] Compound = ValueForms.Lines(
        """
        if (@bool) @block else @block
        { var i# = @int; @block log.Add($"{i#}"); }
        for (var i# = 0; i# < 3; i#++) @loop
        { var c# = 0; while (c#++ < 3 && @bool) @loop }
        { var c# = 0; do @loop while (++c# < 3 && @bool); }
        foreach (var i# in @ints.Take(3).ToList()) @loop
        foreach (var i# in list) @loop
        foreach (var i# in list.Where(v# => v# != 2)) @loop
        foreach (var i# in set) @loop
        foreach (var (_, i#) in map) @loop
        switch (@small) { case 0: case 1: @block break; case > 2 when @bool: @block break; default: @block break; }
        switch (@string) { case "a": @block break; case { Length: > 3 }: @block break; }
        try @block catch (ArgumentException e#) { log.Add(e#.ParamName); @block }
        try @block catch (Exception e#) when (e# is not FormatException && @bool) { log.Add(e#.Message); }
        try @block finally { log.Add("finally"); a += @int; }
        using (new Scope(log)) @block
        { int F#(int i#) => @int; log.Add($"{F#(@small)} {F#(1)}"); }
        """
    );
}
