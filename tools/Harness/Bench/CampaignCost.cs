using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Json;
using static Tracker.Harness.Bench.Benchmarks;

namespace Tracker.Harness.Bench;

/// <summary>A campaign of 2,000 stored posts, by all the seeded accounts.</summary>
public static class CampaignCost
{
    private const int Links = 2000;
    private const int Rounds = 7;

    public static async Task Measure(Rig rig)
    {
        string[] links =
        [
            .. Enumerable
                .Range(0, Links)
                .Select(link => Seeding.Post(link % Seeding.Accounts, link / Seeding.Accounts, 0))
                .Select(post => $"https://www.tiktok.com/@/video/{post.Id}"),
        ];
        var terms = new Terms("USD", 2, 1000, 300, 0, null);
        var id = (await rig.Browser.Ask(new SaveCampaign(new(null, "Launch", links, terms)))).Id;
        if ((await rig.Browser.Ask(new GetCampaign(id))).PostsRead != Links)
            throw new InvalidOperationException("The campaign does not hold the seeded posts.");

        var times = await Medians(
            Rounds,
            _ => rig.Time(JsonValue.Write(new SaveCampaign(new(id, "Launch", links, terms)))),
            _ => rig.Time(JsonValue.Write(new GetCampaign(id))),
            _ => ViewCost.Open(rig, $"dashboard.html#campaigns?id={id}", "#campaignChart canvas")
        );
        Note("Saving a campaign of 2,000 links", times[0], " ms");
        Note("  its totals", times[1], " ms");
        Note("  its view", times[2], " ms");
    }
}
