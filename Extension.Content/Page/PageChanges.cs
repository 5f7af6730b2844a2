using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Page;

/// <summary>What the browser reported at one moment.</summary>
internal sealed record Mutations(MutationRecord[] Records, Moment At);

/// <summary>Gathers mutations and hands them over in batches, so that a row is read after it has been filled.</summary>
internal sealed class PageChanges(Lifetime lifetime, Action whileLoading, Action<Mutations[]> changed)
{
    private readonly List<Mutations> _pending = [];
    private bool _isParsed;

    private static Duration GatherFor => Duration.FromMilliseconds(200);

    public void Start()
    {
        var observer = new MutationObserver(Note);
        observer.Observe(
            Document,
            new(Subtree: true, ChildList: true, CharacterData: true, ["href", "id", "data-video-id"])
        );
        lifetime.AtEnd(() => observer.Disconnect());
    }

    public void Flush()
    {
        Mutations[] batch = [.. _pending];
        _pending.Clear();
        if (batch.Length > 0)
            changed(batch);
    }

    // It runs at each of the page's changes, so all else waits for the batch.
    private void Note(MutationRecord[] records)
    {
        // The whole page is read once it is parsed. Until then a number may be cut off at the end of a chunk.
        _isParsed = _isParsed || Document.ReadyState != "loading";
        if (!_isParsed)
        {
            lifetime.Run(whileLoading);
            return;
        }

        if (_pending.Count == 0)
            SetTimeout(() => lifetime.Run(Flush), GatherFor);
        _pending.Add(new(records, Now));
    }
}
