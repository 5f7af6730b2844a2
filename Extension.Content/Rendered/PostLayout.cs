using System.Text.RegularExpressions;
using Tracker.Browser.Bindings;
using Tracker.Content.Page;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Texts;

namespace Tracker.Content.Rendered;

/// <summary>
/// A layout of posts, described by ordered selectors: within each list, the first that matches is used.
/// </summary>
internal sealed class PostLayout(string name, string rowSelector, Encounter encounter) : ILayout
{
    private static readonly Regex PlayerId = new(@"^xgwrapper-[0-9]+-([0-9]+)\z");
    private static readonly Regex PlainId = new(@"^(?!(?:0+|-1|null|undefined)\z)[0-9A-Za-z_-]{1,64}\z");

    public string Name => name;

    public string Row { get; } = rowSelector;

    public string Trigger { get; init; } = rowSelector;

    /// <summary>
    /// Elements that give the post's id: by <c>data-video-id</c>, as a player, or as an address in a link or in text.
    /// </summary>
    public string[] Post { get; init; } = ["a[href*=\"/video/\"]", "a[href*=\"/photo/\"]"];

    /// <summary>Links to the author, for rows whose post element does not name one.</summary>
    public string[] Author { get; init; } = [];

    /// <summary>A row without an author belongs to the signed-in account. In other layouts it is skipped.</summary>
    public bool ShowsOwnPosts { get; init; }

    public (PostMetric Metric, string[] Selectors)[] Cells { get; init; } = [];

    /// <summary>
    /// Cells that only their position tells apart: views, likes and so on in order. Read only if there are just that
    /// many.
    /// </summary>
    public (string Selector, int Count)? Columns { get; init; }

    public string[] Caption { get; init; } = [];

    public string[] PostedAt { get; init; } = [];

    public string[] PinnedMark { get; init; } = [];

    public void Read(Element row, PageContext page, Findings findings)
    {
        var link = row.First(Post);
        var address = AddressIn(link);
        var id = IdIn(link) ?? address.PostId;
        var author = address.Account ?? AddressIn(row.First(Author)).Account;
        var counts = CountsIn(row, page.Counts);
        if (id is null || (author is null && !ShowsOwnPosts))
        {
            // Feeds keep empty placeholders off screen; those are no loss.
            findings.Skipped += counts.AnyKnown() ? 1 : 0;
            return;
        }

        var caption = LongTexts.Clip(row.First(Caption)?.TextContent.Trim());
        var date = row.First(PostedAt);
        findings.Posts.Add(
            new(id, findings.At, encounter, author, counts)
            {
                Rendered = true,

                // Whatever a link names, a reply outranks it.
                Inferred = author is null ? null : Evidence.Handle,
                Caption = caption,
                Hashtags = Hashtags.InCaption(caption),
                PostedAt = date is null
                    ? null
                    : PrintedValues.Timestamp(date.GetAttribute("datetime") ?? date.TextContent),
                PostedOn = date is null ? null : PrintedValues.Date(date.TextContent, id),
                Pinned = row.First(PinnedMark) is null ? null : true,
                Photo = address.IsPhoto ? true : null,
            }
        );
    }

    private static TikTokAddress AddressIn(Element? link) =>
        TikTokAddress.Parse(link?.GetAttribute("href") ?? link?.TextContent);

    private static string? IdIn(Element? element)
    {
        if (element?.GetAttribute("data-video-id")?.Trim() is { } id && PlainId.IsMatch(id))
            return id;
        return NumericIds.ReadId(PlayerId.Match(element?.Id ?? "").Groups[1].Value);
    }

    private Count?[] CountsIn(Element row, PrintedCounts printed)
    {
        var counts = CountArrays.ForPost();
        foreach (var (metric, selectors) in Cells)
            counts[(int)metric] = printed.Read(row.First(selectors)?.TextContent, dropsZeroDecimal: !ShowsOwnPosts);
        if (
            Columns is var (selector, expected)
            && row.QuerySelectorAll(selector) is var cells
            && cells.Length == expected
        )
        {
            for (var position = 0; position < expected; position++)
                counts[position] = printed.Read(cells[position].TextContent, dropsZeroDecimal: !ShowsOwnPosts);
        }

        return counts;
    }
}
