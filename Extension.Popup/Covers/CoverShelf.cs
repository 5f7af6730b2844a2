using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Covers;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Covers;

/// <summary>Draws covers, and fetches those that were asked for from the worker, all at once after a drawing.</summary>
public sealed class CoverShelf(IBackground worker, Screen screen)
{
    private const int MostKept = 1000;

    private readonly Dictionary<string, string> _pictures = [];
    private readonly HashSet<string> _asked = [];
    private readonly List<string> _wanted = [];
    private bool _isOn;

    /// <summary>Call at each load of a page: covers that were missing may have arrived.</summary>
    public void Renew(UserSettings settings)
    {
        _isOn = settings.Covers;
        _asked.Clear();
        if (!_isOn || _pictures.Count > MostKept)
            _pictures.Clear();
    }

    /// <summary>It stands beside the post's caption, so screen readers skip it.</summary>
    public View Draw(Video post)
    {
        if (_pictures.TryGetValue(post.Id, out var picture))
        {
            return H(
                "img",
                new()
                {
                    Class = "cover",
                    Src = picture,
                    Alt = "",
                }
            );
        }

        if (_isOn && _asked.Add(post.Id))
            Want(post.Id);

        return Span("cover", Icons.Draw(post.Photo == true ? Icons.Photo : Icons.Views));
    }

    private void Want(string id)
    {
        _wanted.Add(id);

        // A failure leaves the placeholders, and the next load asks again.
        if (_wanted.Count == 1)
            Globals.SetTimeout(() => BestEffort.Start(FetchWanted), Duration.Zero);
    }

    private async Task FetchWanted()
    {
        var request = new GetCovers([.. _wanted]);
        _wanted.Clear();
        var covers = (await worker.Ask(request)).Covers;
        foreach (var cover in covers)
            _pictures[cover.Id] = cover.Picture;

        if (covers.Length > 0)
            screen.Redraw();
    }
}
