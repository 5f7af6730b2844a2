using System.Text.RegularExpressions;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using static Tracker.Content.Page.Selectors;

namespace Tracker.Content.Rendered;

/// <summary>The counts at the top of a profile.</summary>
internal sealed class ProfileHeader : ILayout
{
    private static readonly Regex PrintedHandle = new(@"^@?[a-z0-9._]+\z");

    public string Name => SourceNames.ProfileHeader;

    public string Trigger =>
        AnyOf(
            E2e("user-title"),
            E2e("user-subtitle"),
            E2e("followers-count"),
            E2e("following-count"),
            E2e("likes-count")
        );

    public string Row => Holding(E2e("user-title"), E2e("followers-count"));

    /// <summary>A profile's address that may hold an id, with the handle that the page under it shows.</summary>
    public static TikTokAddress WithShownHandle(TikTokAddress address)
    {
        if (!address.IsProfile || (address.Handle is not null && address.Number is null))
            return address;

        // One name is the nickname. Where that looks like a handle too, the address or the grid's links tell.
        var names = NamesIn(Globals.Document).Where(name => PrintedHandle.IsMatch(name)).Select(AccountRef.Normalize);
        var handles = names.Distinct().ToList();
        var link = Globals.Document.QuerySelector($"{E2e("user-post-item")} a")?.GetAttribute("href");
        var shown = handles.FirstOrDefault(handle => handle == address.Name)
            ?? handles.FirstOrDefault(handle => handles.Count == 1 || handle == TikTokAddress.Parse(link).Handle);
        return address with { Handle = shown ?? address.Handle };
    }

    public void Read(Element row, PageContext page, Findings findings)
    {
        // Title and subtitle have swapped roles before, and the address changes ahead of the header.
        // Only their agreement is proof.
        if (page.Address.Handle is not { } handle || !NamesIn(row).Any(name => AccountRef.Normalize(name) == handle))
            return;

        Count? Cell(string name) => page.Counts.Read(row.QuerySelector(E2e(name))?.TextContent, dropsZeroDecimal: true);
        var counts = CountArrays.ForAccount(Cell("followers-count"), Cell("following-count"), Cell("likes-count"));
        if (counts.AnyKnown())
            findings.Accounts.Add(new(new(null, handle), findings.At, Encounter.Opened, counts));
    }

    private static IEnumerable<string> NamesIn(Node header) =>
        header.QuerySelectorAll(AnyOf(E2e("user-title"), E2e("user-subtitle"))).Select(name => name.TextContent.Trim());
}
