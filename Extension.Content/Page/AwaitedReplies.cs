using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;

namespace Tracker.Content.Page;

/// <summary>
/// Holds a look at the page until the replies that it may be drawn from have been read. Only they tell what is old, or
/// an advertisement.
/// </summary>
internal sealed class AwaitedReplies(IClock clock, Action<Action> run)
{
    private const int MostAwaited = 200;

    private readonly Dictionary<double, Moment> _begunAt = [];
    private readonly List<(Moment At, Action Look)> _held = [];
    private bool _isTiming;

    public static Duration Patience => Duration.FromSeconds(2);

    /// <summary>The looks that are held.</summary>
    public int Count => _held.Count;

    public void Begin(double serial)
    {
        // Aborted replies never end.
        if (_begunAt.Count >= MostAwaited)
            _begunAt.Remove(_begunAt.Keys.First());
        _begunAt[serial] = clock.Now;
    }

    /// <summary>
    /// What to date a reply by. A long one takes longer to copy, and must not pass for newer than a short one that
    /// followed it.
    /// </summary>
    public Moment BegunAt(double serial) => _begunAt.TryGetValue(serial, out var at) ? at : clock.Now;

    public void End(double serial)
    {
        _begunAt.Remove(serial);
        Release();
    }

    public void After(Action look)
    {
        _held.Add((clock.Now, look));
        Release();
    }

    public void GiveUp()
    {
        _begunAt.Clear();
        Release();
    }

    private void Release()
    {
        var awaited = _begunAt.Values.Where(at => (clock.Now - at).Abs() < Patience).ToList();
        while (_held is [var (heldAt, look), ..] && awaited.All(at => heldAt < at))
        {
            _held.RemoveAt(0);
            run(look);
        }

        if (_held.Count > 0 && !_isTiming)
            _ = ReleaseLater();
    }

    private async Task ReleaseLater()
    {
        _isTiming = true;
        await clock.Delay(Patience / 4);
        _isTiming = false;
        Release();
    }
}
