using Tracker.Browser.Bindings;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Watching;

/// <summary>The parts of the page that changed, each with the time at which it did.</summary>
/// <param name="Touched">Elements whose text, attributes or children changed.</param>
/// <param name="Added">Elements that are new, with all that is in them.</param>
public sealed record Changes(Dictionary<Element, double> Touched, Dictionary<Element, double> Added);

/// <summary>Gathers mutations and hands them over in batches, so that a row is read after it has been filled.</summary>
public sealed class PageChanges(Lifetime lifetime, Action whileLoading, Action<Changes> changed)
{
    private const double BatchMs = 200;

    private Changes? _pending;

    public void Start()
    {
        var observer = new MutationObserver(records => lifetime.Run(() => Note(records)));
        observer.Observe(Document, new(Subtree: true, ChildList: true, CharacterData: true, ["href", "id", "data-video-id"]));
        lifetime.AtEnd(() => observer.Disconnect());
    }

    public void Flush()
    {
        var changes = _pending;
        _pending = null;
        if (changes is not null)
            changed(changes);
    }

    private void Note(MutationRecord[] records)
    {
        // The whole page is read once it is parsed. Until then a number may be cut off at the end of a chunk.
        if (Document.ReadyState == "loading")
        {
            whileLoading();
            return;
        }

        if (_pending is null)
            SetTimeout(() => lifetime.Run(Flush), BatchMs);
        var (pending, now) = (_pending ??= new([], []), Now);
        foreach (var record in records)
        {
            if ((record.Target as Element ?? record.Target.ParentElement) is { } touched)
                pending.Touched[touched] = now;
            foreach (var node in record.AddedNodes)
            {
                if (node is Element added)
                    pending.Added[added] = now;
            }
        }
    }
}
