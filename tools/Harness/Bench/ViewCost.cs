using System.Diagnostics;
using Tracker.Harness.Browsing;
using static Tracker.Harness.Bench.Benchmarks;

namespace Tracker.Harness.Bench;

/// <summary>
/// How soon views show their numbers: from asking for a new tab, with the worker stopped, to the frame that has them.
/// </summary>
public static class ViewCost
{
    private const int Rounds = 15;

    private const string WhenShown = """
        selector => new Promise(shown => {
          const look = () => document.querySelector(selector) && requestAnimationFrame(() => shown());
          new MutationObserver(look).observe(document, { subtree: true, childList: true, attributes: true });
          look();
        })
        """;

    private const string Painted = "await new Promise(painted => requestAnimationFrame(() => setTimeout(painted)));";

    public static async Task Measure(Rig rig)
    {
        var times = await Medians(
            Rounds,
            _ => Open(rig, "empty.html", "p"),
            _ => Open(rig, "popup.html", "#topVideos li"),
            _ => Open(rig, "dashboard.html", "#viewsChart canvas"),
            _ => Open(rig, $"dashboard.html#overview?account={Seeding.Account(2).Handle}", "#viewsChart canvas")
        );
        Note("An empty extension page", times[0], " ms");
        Judge($"  the popup, at {times[1]:0} ms", times[1] / times[0], 1.5);
        Judge($"  the overview of 10,000 posts from Studio, at {times[2]:0} ms", times[2] / times[0], 2);
        Judge($"  the same from collected history, at {times[3]:0} ms", times[3] / times[0], 2);
        await MeasureSort(rig);
    }

    public static async Task<double> Open(Rig rig, string address, string selector)
    {
        await rig.Browser.StopWorker();
        await Task.Delay(400);
        var clock = Stopwatch.StartNew();
        var page = await rig.Browser.Open(ExtensionBrowser.UrlOf(address));
        await page.EvaluateAsync(WhenShown, selector).WaitAsync(TimeSpan.FromMinutes(1));
        var elapsed = clock.Elapsed.TotalMilliseconds;
        await page.CloseAsync();
        return elapsed;
    }

    private static async Task MeasureSort(Rig rig)
    {
        var page = await rig.Browser.Open(ExtensionBrowser.UrlOf("dashboard.html#posts"));
        await page.Locator(".post-row").First.WaitForAsync();
        await page.EvaluateAsync(
            """
            async account => {
              window.bare = (await chrome.runtime.sendMessage({ type: 'GET_VIDEOS', account, limit: 10000 })).videos;
            }
            """,
            Seeding.Account(0).Handle
        );
        Task<double> Timed(string work, int round) =>
            page.EvaluateAsync<double>(
                $$"""
                async column => {
                  {{Painted}}
                  const start = performance.now();
                  {{work}}
                  {{Painted}}
                  return performance.now() - start;
                }
                """,
                round % 2 == 0 ? "views" : "likes"
            );
        var times = await Medians(
            Rounds,
            round =>
                Timed(
                    """
                    const sorted = [...bare].sort((a, b) => b[column] - a[column]);
                    document.querySelector('#postCount').title = sorted[0].id;
                    """,
                    round
                ),
            round => Timed("document.querySelector(`th.${column} button`).click();", round)
        );
        await page.CloseAsync();
        Note("Sorting 10,000 bare posts and painting", times[0], " ms");
        Judge($"  the table, at {times[1]:0} ms", times[1] / times[0], 3);
    }
}
