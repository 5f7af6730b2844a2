using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class QueryCases
{
    public static string QuerySyntaxAndAnonymousTypes()
    {
        string[] words = ["pear", "fig", "plum", "apple"];
        var rows =
            from word in words
            let size = word.Length
            let first = word[0]
            where size > 3
            orderby size descending
            select new
            {
                word,
                Size = size,
                first,
                Then = 1,
            };
        var sizes = from word in words group word by word.Length into same select same.Key;
        return All(rows, row => $"{row.word}{(row with { Size = 0 }).Size}{row.Size}{row.first}{row.Then}")
            + Ints(sizes);
    }

    public static string NestedInitialisersAndNewOfATypeParameter()
    {
        var order = new Order { Lines = { 1, 2 } };
        order.Changed += () => order.Lines.Add(3);
        order.Touch();
        return Ints(order.Lines) + Make<Order>().Lines.Count;
    }

    private static T Make<T>()
        where T : new() => new();

    private sealed class Order
    {
        public event Action? Changed;

        public List<int> Lines { get; } = [];

        public void Touch() => Changed?.Invoke();
    }
}
