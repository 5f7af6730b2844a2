using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Tracker.Tests.Doubles;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Storage;

internal static class EveryKind
{
    /// <summary>Gives a worker a row of every kind that is in a backup, and returns the id of its campaign.</summary>
    public static string Store(TestWorker worker)
    {
        worker.Web.SetAccess("https://hooks.test/", isAllowed: false);
        AlertRule[] rules =
        [
            new(RuleKinds.Views, AlertRule.AllAccounts, 100, true),
            new(RuleKinds.Followers, AlertRule.AllAccounts, 100, true),
        ];
        worker.Get(
            new SetSettings(
                new()
                {
                    AlertRules = rules,
                    WebhookUrl = "https://hooks.test/",
                    Refresh = true,
                }
            )
        );
        worker.Get(new WatchAccount(Loom.Handle, true));
        worker.Pass(Duration.FromMinutes(1));
        worker.Get(new SetSettings(new() { Refresh = false }));
        new TestTab(worker).SignIn(Kiln, new MadeUpPost(PostA, 5)).DailyViews(1, 2);
        SeeByHandle(worker, 50);
        SeeByHandle(worker, 150);
        ImportByHandle(worker);
        string[] links = [PostB, "tiktok.com/@loom.room/video/8", "tiktok.com/@other/video/9"];
        var campaign = worker.Get(new SaveCampaign(new(null, "Launch", links, new("USD", 2, 0, null, 0, null)))).Id;
        worker.Submit(new Findings("test", worker.Clock.Now) { Absence = new("8", null, States.Deleted) });
        return campaign;
    }

    private static void ImportByHandle(TestWorker worker)
    {
        var (at, loom) = (worker.Clock.Now, new AccountRef(null, Loom.Handle));
        var findings = new Findings("test", at) { Posts = [new(PostB, at, Encounter.Opened, loom, [new(150, 1)])] };
        var import = worker.Get(new BeginImport([$"Content_{Loom.Handle}.zip"], [Loom.Handle], 1));
        worker.Get(new AddToImport(import.Id, JsonValue.Write(ImportBatch.Of(findings))));
        worker.Get(new RememberColumns(new("a|link", null, [new("a", "views")], at)));
    }

    private static void SeeByHandle(TestWorker worker, double count)
    {
        var (at, loom) = (worker.Clock.Advance(), new AccountRef(null, Loom.Handle));
        worker.Submit(
            new Findings("test", at)
            {
                StatedOwner = loom,
                Posts = [new(PostB, at, Encounter.Opened, loom, [new(count, 1)])],
                Accounts = [new(loom, at, Encounter.Opened, [new(count, 1)])],
                Daily = [new("views", new(20_000), 0, [count], at)],
                Insights = [new("newViewers", null, at) { Number = count }],
                Income = [new("USD", IncomeSeries.AllProgrammes, [new(new(20_000), count, at)])],
                PostIncome = [new(PostB, "USD", count, IsWhole: true, null, [])],
                Topics = [new("hashtag:clay", null, [new(count, 1)])],
            }
        );
    }
}
