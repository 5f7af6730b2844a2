using System.Collections;
using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class SequenceCases
{
    public static string OwnCollectionsAreEnumerated()
    {
        var bag = new Bag { 1, 2, 3 };
        var seen = "";
        foreach (var item in bag)
            seen += item;
        using var cursor = bag.Where(item => item > 1).GetEnumerator();
        while (cursor.MoveNext())
            seen += cursor.Current;
        using var countdown = new Countdown().GetEnumerator();
        return $"{seen} {Ints([.. bag, .. new Countdown()])} {countdown.MoveNext()} {countdown.Current}";
    }

    public static async Task<string> AsyncIteratorsAndDisposal()
    {
        var trace = new Trace();
        await using (new Connection(trace))
        {
            await using var second = new Connection(trace);
            await foreach (var page in Pages(trace))
            {
                trace.Of($"{page}", 0);
                if (page == 2)
                    break;
            }
        }

        lock (new Lock())
            return trace.Text;
    }

    private static async IAsyncEnumerable<int> Pages(Trace trace)
    {
        try
        {
            for (var page = 1; page < 9; page++)
                yield return await Load(page);
        }
        finally
        {
            trace.Of("end", 0);
        }

        static ValueTask<int> Load(int page) => ValueTask.FromResult(page);
    }

    private sealed class Bag : IEnumerable<int>
    {
        private readonly List<int> _items = [];

        public void Add(int item) => _items.Add(item);

        public IEnumerator<int> GetEnumerator() => _items.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }

    private sealed class Countdown : IEnumerable<int>
    {
        public IEnumerator<int> GetEnumerator()
        {
            yield return 2;
            yield return 1;
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }

    private class Connection(Trace trace) : IAsyncDisposable
    {
        public virtual ValueTask DisposeAsync()
        {
            trace.Of(" closed", 0);
            GC.SuppressFinalize(this);
            return ValueTask.CompletedTask;
        }
    }
}
