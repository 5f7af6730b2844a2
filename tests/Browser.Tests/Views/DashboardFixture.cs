using Tracker.Harness.Browsing;
using Tracker.Tests.Support;

namespace Tracker.Tests.Views;

public abstract class DashboardFixture : BrowserFixture
{
    protected const string Overflowing = """
        () => {
          const spills = element => element.scrollWidth > element.clientWidth + 1;
          const clips = element => getComputedStyle(element).overflowX !== 'visible';
          const boxes = '.card, .figure, .figure-line, th, td, .sort, li, .card-head, .heading, .section-head';
          const faults = [...document.querySelectorAll(boxes)].filter(box => spills(box) && !clips(box));
          const values = [...document.querySelectorAll('.value')].filter(value => value.offsetHeight > 40);
          const page = document.documentElement.scrollWidth > innerWidth ? [document.body] : [];
          return [...faults, ...values, ...page]
            .filter(element => !element.closest('.upright'))
            .map(element => `${element.localName}.${element.className}: ${element.textContent.slice(0, 40)}`);
        }
        """;

    private protected SampleData Sample { get; private set; } = null!;

    protected async Task<IPage> OpenWithSample(string address)
    {
        await (Sample = new()).Deliver(Browser);
        return await OpenView(address.StartsWith('#') ? "dashboard.html" + address : address);
    }

    /// <summary>Each figure is given as its id, then the value and change that it shows.</summary>
    protected static async Task ExpectFigures(IPage page, params (string Id, string Shown)[] figures)
    {
        foreach (var (id, shown) in figures)
            await Expect(page.Locator($"#{id} .figure-line")).ToHaveTextAsync(shown);
    }

    protected static async Task ExpectNoOverflow(IPage page, int width, string view)
    {
        await page.SetViewportSizeAsync(width, 800);
        var faults = await Waiting.Until(() => page.EvaluateAsync<string[]>(Overflowing), found => found is [], 2);
        Assert.That(faults, Is.Empty, $"{view} at {width}");
    }

    protected static Task ExpectBars(IPage page, string card, params string[] bars) =>
        Expect(page.Locator($"#{card} .bars li")).ToHaveTextAsync(bars);

    /// <summary>Checks that the chart is painted, opens its table, and returns the cells of one column.</summary>
    protected static async Task<ILocator> ChartColumn(IPage page, string card, int column)
    {
        var canvas = page.Locator($"#{card} canvas");
        await Eventually(
            () =>
                canvas.EvaluateAsync<bool>(
                    """
                    canvas => {
                      const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
                      return pixels.data.some(part => part > 0);
                    }
                    """
                ),
            true
        );
        if (await page.Locator($"#{card} [aria-expanded=false]").CountAsync() > 0)
            await page.Locator($"#{card} [aria-expanded]").PressAsync("Enter");
        return page.Locator($"#{card} .scroller td:nth-of-type({column})");
    }
}
