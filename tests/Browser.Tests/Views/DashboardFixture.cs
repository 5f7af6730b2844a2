using Tracker.Tests.Support;

namespace Tracker.Tests.Views;

public abstract class DashboardFixture : BrowserFixture
{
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
