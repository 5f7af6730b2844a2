using Tracker.Background.Accounts;
using Tracker.Background.Alerts;
using Tracker.Background.Campaigns;
using Tracker.Background.Collecting;
using Tracker.Background.Earnings;
using Tracker.Background.History;
using Tracker.Background.Import;
using Tracker.Background.Notices;
using Tracker.Background.Posts;
using Tracker.Background.Refresh;
using Tracker.Background.Repairs;
using Tracker.Background.Storage;
using Tracker.Background.Sync;
using Tracker.Background.Topics;

namespace Tracker.Background;

/// <summary>Every kind of stored data, in the order of a backup.</summary>
public static class StoredKinds
{
    public static readonly IStoredKind[] All =
    [
        new AccountKind(),
        new DailyKind(),
        new PostKind(),
        new CampaignKind(),
        new UnreadPostKind(),
        new IncomeKind(),
        new PostIncomeKind(),
        new TopicKind(),
        new ImportStepKind(),
        new ImportKind(),
        new ColumnChoiceKind(),
        new AlertKind(),
        new MarkKind(),
        new SourceKind(),
        new SessionKind(),
        new AttemptKind(),
        new SyncKind(),
        new SetAsideKind(),
    ];

    public static readonly Schema Schema = new([.. All.SelectMany(kind => kind.Tables)]);
}
