using Tracker.Browser.Bindings;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using static Tracker.Content.Rendered.Selectors;

namespace Tracker.Content.Rendered;

/// <summary>The counts at the top of a profile.</summary>
public sealed class ProfileHeader : ILayout
{
    public string Name => "Profile header";

    public string Trigger => AnyOf(E2e("user-title"), E2e("user-subtitle"), E2e("followers-count"), E2e("following-count"), E2e("likes-count"));

    public string Row => Holding(E2e("user-title"), E2e("followers-count"));

    public void Read(Element row, PageContext page, Findings findings)
    {
        // Title and subtitle have swapped roles before, and the address changes ahead of the header. Only their agreement is proof.
        string[] names = ["user-title", "user-subtitle"];
        if (page.Address.Handle is not { } handle || !names.Any(name => AccountRef.Normalize(row.QuerySelector(E2e(name))?.TextContent) == handle))
            return;

        Count? Cell(string name) => page.Counts.Read(row.QuerySelector(E2e(name))?.TextContent, dropsZeroDecimal: true);
        var counts = CountArrays.ForAccount(Cell("followers-count"), Cell("following-count"), Cell("likes-count"));
        if (counts.AnyKnown())
            findings.Accounts.Add(new(new(null, handle), findings.At, Encounter.Opened, counts));
    }
}
