using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Settings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Json;
using Tracker.Metrics.Money;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Campaigns;

/// <summary>Checks and stores the campaigns that users send.</summary>
/// <param name="random">From 0 to 1.</param>
public sealed class CampaignEditor(HistoryDatabase database, SettingsStore settings, Func<double> random)
{
    private const int LongestName = 120;

    public async Task<SavedCampaign> Save(Request request)
    {
        var draft = request.Part("campaign");
        var name = draft.Text("name").Trim();
        if (name.Length is 0 or > LongestName)
        {
            throw new RefusedException(
                Relay("A campaign needs a name of at most {most} characters.", $"{LongestName}")
            );
        }

        var terms = TermsIn(draft.Part("terms"));
        var typed = LinksIn(draft);
        var isRefreshOn = (await settings.Get()).Refresh;
        SavedCampaign? saved = null;
        await database.Write(async history =>
        {
            var all = await CampaignKind.All(history);
            var before = draft.OptionalText("id") is { } id ? await new CampaignQueries(history).Find(id) : null;
            var (links, refused) = Sort(typed, isRefreshOn, before);
            CheckSize(
                links.Count,
                inOthers: all.Where(other => other.Id != before?.Id).Sum(other => other.Links.Length)
            );

            var now = history.Present.Now;
            var campaign = new Campaign(before?.Id ?? NewId(now, all.Length), name, terms, [.. links], now);
            history.Transaction.Put(CampaignKind.Campaigns, campaign.Id, campaign);
            await UnreadPostKind.Prune(history);
            saved = new(campaign.Id, [.. refused]);
        });
        return saved!;
    }

    public Task Delete(string id) =>
        database.Write(async history =>
        {
            await Tombstones.Add(history, Tombstone.Campaign, [id]);
            await CampaignKind.Remove(history, id);
        });

    private static Terms TermsIn(Request terms)
    {
        var currency = terms.Text("currency").Trim().ToUpperInvariant();
        if (!Currencies.IsCode(currency))
            throw new RefusedException(Relay("'currency' must be a code of three letters, such as USD."));

        var endsOn = terms.OptionalText("endsOn") is { Length: > 0 } text
            ? Day.FromIso(text) ?? throw new RefusedException(Relay("'endsOn' must be a day such as 2026-03-31."))
            : (Day?)null;
        return new(
            currency,
            terms.OptionalAmount("perThousand", Terms.MostRate) ?? 0,
            terms.OptionalAmount("minimumViews", Terms.MostAmount) ?? 0,
            terms.OptionalAmount("capPerPost", Terms.MostAmount),
            terms.OptionalAmount("flatFee", Terms.MostAmount) ?? 0,
            endsOn?.ToIso()
        );
    }

    // One entry may hold many links, as when a whole list is pasted into it.
    private static List<string> LinksIn(Request draft)
    {
        static IEnumerable<string> Apart(string line) =>
            line.Replace(",", " ").Replace(";", " ").Replace("\t", " ") is var spaced && PostLinks.CountIn(spaced) > 1
                ? spaced.Split(' ')
                : [line];

        var entries = draft.Body.Text("links") is { } pasted ? [pasted] : draft.Texts("links");
        return
        [
            .. entries
                .SelectMany(entry => entry.Split('\n'))
                .SelectMany(Apart)
                .Select(link => link.Trim())
                .Where(link => link != ""),
        ];
    }

    private static (List<PostLink> Links, List<RefusedLink> Refused) Sort(
        List<string> typed,
        bool isRefreshOn,
        Campaign? before
    )
    {
        var needsRefresh = Relay(
            "A short link has to be looked up on TikTok. Turn on refresh and add it again, or use the full link."
        );

        var known = (before?.Links ?? []).Where(link => link.Id is null).ToDictionary(link => link.Key);
        var links = new List<PostLink>();
        var refused = new List<RefusedLink>();
        foreach (var text in typed)
        {
            if (PostLinks.Parse(text) is not { } link)
                refused.Add(new(text, PostLinks.WhyNot(text)));
            else if (link.Id is null && !isRefreshOn && !known.ContainsKey(link.Key))
                refused.Add(new(text, needsRefresh));
            else
                links.Add(known.GetValueOrDefault(link.Key) ?? link);
        }

        // Of several links to one post, one that names its author is of most use.
        return ([.. links.GroupBy(link => link.Key).Select(same => same.MinBy(link => link.Handle is null)!)], refused);
    }

    private static void CheckSize(int links, int inOthers)
    {
        if (links > Campaign.MostLinks)
        {
            throw new RefusedException(
                Relay(
                    "A campaign holds at most {most} posts, and this has {number}. Split it in two.",
                    $"{Campaign.MostLinks}",
                    $"{links}"
                )
            );
        }

        if (links + inOthers > Campaign.MostLinksInAll)
        {
            throw new RefusedException(
                Relay(
                    "All campaigns together hold at most {most} posts. Delete one that has ended.",
                    $"{Campaign.MostLinksInAll}"
                )
            );
        }
    }

    // It must not meet one from another browser when backups are pooled.
    private string NewId(Moment now, int campaigns) => $"c{now.Floor()}-{campaigns}-{Math.Floor(random() * 1e9)}";
}
