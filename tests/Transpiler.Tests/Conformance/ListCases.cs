using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class ListCases
{
    private static readonly int[] Places = [-1, 0, 2, 3, 4];

    public static string Editing() =>
        Each(Places, index => After(list => list.Insert(index, 9)))
        + Each(Places, index => After(list => list.InsertRange(index, list)))
        + Each(Places, index => After(list => list.RemoveAt(index)))
        + Each(Places, index => After(list => list[index] = 9))
        + Each(Places, index => Each(Places, count => After(list => list.RemoveRange(index, count))))
        + Each(Places, index => Ints(Sample().GetRange(index, 1)) + new List<int>(index).Count)
        + After(list => list.Add(list.Remove(1) ? list.RemoveAll(item => item > 2) : -1))
        + Ints(Sample()[1..^1])
        + After(list => list.Reverse())
        + After(list => list.AddRange(null!));

    public static string AddRangeReadsAQueryAsItAdds() =>
        After(list => list.AddRange(new[] { 7, 7, 8 }.Where(item => !list.Contains(item))))
        + After(list => list.AddRange(list.Select(item => item)));

    public static string Finding()
    {
        List<int> list = [3, 1, 2, 1];
        return Each([1, 9], wanted =>
                $"{list.IndexOf(wanted)} {list.LastIndexOf(wanted)} {list.Exists(item => item == wanted)}"
                + $" {list.Find(item => item > wanted)} {list.FindLast(item => item > wanted)}"
                + $" {list.TrueForAll(item => item < wanted)}"
                + $" {list.FindIndex(item => item == wanted)} {list.FindLastIndex(item => item == wanted)}"
                + $" {Ints(list.FindAll(item => item > wanted))} {list.Order().ToList().BinarySearch(wanted)}"
            )
            + Texts(list.ConvertAll(item => $"{item}!").ToArray())
            + list.AsReadOnly()[1]
            + list.AsReadOnly().Count;
    }

    public static string SortingPlacesEqualItemsAsDotnetDoes() => Each([2, 3, 16, 17, 200], count =>
        {
            var list = Enumerable.Range(0, count).Select(item => item * 37 % 101).ToList();
            list.Sort((left, right) => left % 5 - right % 5);
            return Ints(list);
        });

    public static string SortingByDefaultByAComparerOrByOneThatFails() =>
        After(list => list.Sort())
        + After(list => list.Sort(new Backwards()))
        + After(list => list.Sort((_, _) => throw new FormatException()));

    public static string Arrays()
    {
        int[] items = [3, 1, 2];
        string[] words = ["b", "A", "a"];
        var (copy, seen) = (new int[5], new List<int>(Array.Empty<int>()));
        Array.Fill(copy, 7);
        Array.Copy(items, copy, 2);
        Array.Copy(copy, 0, copy, 1, 3);
        Array.Sort(items);
        Array.Sort(words, (left, right) => right.CompareTo(left));
        Array.Reverse(copy);
        Array.ForEach(items, seen.Add);
        return $"{Ints(copy)}{Ints(seen)}{Texts(words)}{Array.IndexOf(items, 3)}{Array.BinarySearch(items, 9)}"
            + $"{Array.Exists(items, item => item > 2)}{Array.TrueForAll(items, item => item > 2)}"
            + $"{Array.Find(items, item => item > 1)}{Array.FindIndex(items, item => item > 1)}"
            + $"{Array.FindLastIndex(items, item => item > 1)}"
            + $"{Ints(Array.FindAll(items, item => item > 1))}{Ints(Array.ConvertAll(words, word => word.Length))}"
            + $"{items.IndexOf(2)}{items.SequenceEqual([1, 2, 3])}"
            + $"{words.Contains("B", StringComparer.OrdinalIgnoreCase)}"
            + Each(Places, index => Ints(items[index..]) + Ints(items[..^1]))
            + Do(() => Array.Copy(items, copy, 4))
            + Do(() => Array.Copy(copy, items, 4))
            + Do(() => items[3]++);
    }

    public static string AnyChangeEndsAnEnumeration()
    {
        Action<List<int>>[] changes =
        [
            list => list[0] = 3,
            list => list.Sort(),
            list => list.Reverse(),
            list => list.Clear(),
            list => list.Remove(9),
            list => list.AddRange([]),
            list => list.RemoveRange(0, 0),
            list => list.Add(list.Remove(1) ? 1 : 0),
        ];
        Func<List<int>, IEnumerable<int>>[] views =
        [
            list => list,
            list => list.Where(item => item > 0),
            list => list.Select(item => item),
            list => list.Order(),
        ];
        return Each(changes, change => After(list => list.ForEach(_ => change(list))) + Each(views, view => After(
                    list =>
                    {
                        foreach (var _ in view(list))
                            change(list);
                    }
                )));
    }

    public static string Interfaces()
    {
        IList<int> list = Sample();
        list.Insert(0, list.IndexOf(1));
        list.RemoveAt(1);
        list[0] = list[1] + 1;
        ICollection<int>[] collections = [list, new HashSet<int> { 1 }];
        return Each(collections, items =>
        {
            items.Add(1);
            var seen = $"{items.Count}{items.Remove(1)}{items.Contains(1)}{Ints(items)}";
            items.Clear();
            return seen + items.Count;
        });
    }

    public static string EveryCollectionHasACount() =>
        Each(new IReadOnlyCollection<int>[] { new[] { 1 }, new HashSet<int>(), new Queue<int>([1, 2]) }, items =>
            $"{items.Count}"
        );

    public static string Capacities() =>
        Each([-1, 4], size => $"{new Queue<int>(size).Count}")
        + Each([-1, 4], size => $"{new Stack<int>(size).Count}")
        + Each([-1, 4], size => $"{new HashSet<int>(size).Count}");

    public static string Queues()
    {
        var queue = new Queue<int>([1, 2, 3]);
        queue.Enqueue(4);
        var seen =
            $"{queue.Dequeue()}{queue.Peek()}{queue.TryDequeue(out var item)}{item}{queue.TryPeek(out item)}{item}"
            + $"{queue.Count}{queue.Contains(1)}{Ints(queue.ToArray())}"
            + $"{Try(() => Ints(queue.Select(_ => queue.Dequeue())))}";
        queue.Clear();
        return seen + queue.TryDequeue(out item) + item + Try(() => $"{new Queue<int>().Dequeue()}");
    }

    public static string Stacks()
    {
        var stack = new Stack<int>([1, 2, 3]);
        stack.Push(4);
        var seen =
            $"{stack.Pop()}{stack.Peek()}{stack.TryPop(out var item)}{item}{stack.TryPeek(out item)}{item}"
            + $"{stack.Count}{stack.Contains(1)}{Ints(stack.ToArray())}{Ints(new Stack<int>(stack))}";
        stack.Clear();
        return seen + stack.TryPop(out item) + item + Try(() => $"{new Stack<int>().Peek()}");
    }

    private static List<int> Sample() => [3, 1, 2];

    private static string After(Action<List<int>> change)
    {
        var list = Sample();
        return Do(() => change(list)) + Ints(list);
    }

    private sealed class Backwards : IComparer<int>
    {
        public int Compare(int x, int y) => y - x;
    }
}
