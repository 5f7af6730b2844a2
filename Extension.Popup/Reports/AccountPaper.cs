using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;
using Tracker.Views.Frame;
using Tracker.Views.Overview;
using Tracker.Views.Posts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Reports;

/// <summary>The report on one account, or on several.</summary>
public static class AccountPaper
{
    /// <param name="asked">Null for all time.</param>
    public static async Task<Paper> Make(ViewServices services, Account[] accounts, Period? asked, bool includesMoney)
    {
        var worker = services.Background;
        var trends = await Task.WhenAll(accounts.Select(account => worker.Ask(new GetTrend(account.Key, null))));
        var lists = await Task.WhenAll(
            accounts.Select(account => worker.Ask(new GetLatestPosts(account.Key, null, 0)))
        );
        var period = asked ?? AllTime(trends, lists, services.Today - 1);
        AccountChapter[] chapters =
        [
            .. accounts.Select(
                (account, index) => new AccountChapter(services, account, trends[index], lists[index].Videos, period)
            ),
        ];
        var contents = await Task.WhenAll(chapters.Select(chapter => chapter.Draw(includesMoney)));
        View Titled(AccountChapter chapter, int index) =>
            Tag("article", null, [Tag("h2", "chapter", chapter.Name), .. contents[index]]);

        var days = DateFormats.Range(period.First, period.Last);
        var before = DateFormats.Range(period.Previous.First, period.Previous.Last);
        var subject = accounts is [var single] ? PaperFile.NameOf(single) : $"{accounts.Length} accounts";
        return new(
            PaperFile.Name("tiktok report", subject),
            Say("TikTok report"),
            chapters is [var only] ? only.Name : Formats.Accounts(chapters.Length),
            asked is null ? days : Say("{period}, against {periodBefore}", days, before),
            chapters.Length == 1 ? contents[0] : [SideBySide(chapters), .. chapters.Select(Titled)]
        )
        {
            Notes =
            [
                PostFormulas.Engagement,
                PeriodSection.HowChanges,
                .. chapters.Select(chapter => chapter.Source).OfType<string>(),
            ],
        };
    }

    private static Period AllTime(Trend[] trends, LatestPosts[] lists, Day yesterday)
    {
        var published = lists.SelectMany(list => list.Videos).Select(post => post.PublishedBy().Day);
        return new(trends.Select(trend => trend.FirstDay).Concat(published).Append(yesterday).Min(), yesterday);
    }

    private static View SideBySide(AccountChapter[] chapters)
    {
        static View Cell(Tile tile) =>
            tile.Value == Formats.Unknown
                ? tile.Value
                : Div(null, Tag("strong", null, tile.Value), Div(null, tile.Change));

        var table = DataTable.Draw(
            Say("Accounts side by side"),
            [Say("Account"), .. chapters[0].Tiles.Select(tile => (View)tile.Label)],
            chapters.Select(View?[] (chapter) => [chapter.Name, .. chapter.Tiles.Select(Cell)])
        );
        return Card(
            "sideBySide",
            Say("Side by side"),
            Say("Each account's part says which days its figures cover."),
            table
        );
    }
}
