using Tracker.Browser.Bindings;
using Tracker.Metrics.Earnings;
using Tracker.Views.Frame;
using Tracker.Views.Posts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Earnings;

/// <summary>What each post has earned.</summary>
public sealed class EarningPosts(ViewServices services)
{
    private readonly Pager _pager = new(services.Screen, 10);

    private static string How =>
        Say(
            "RPM is what TikTok pays for 1,000 qualified views, and it does not say how many of a post's views "
                + "qualified. Open a post's rewards in Studio to get its RPM. “At least” marks an amount that may "
                + "cover only part of the post's life."
        );

    public View? Draw(EarningReport report)
    {
        var money = new MoneyFormat(report.Currency!);
        View Earned(EarningPost post)
        {
            var amount = Tag("strong", null, money.Amount(post.Amount));
            return post.AtLeast ? Span("at-least", SayWith("at least {amount}", amount)) : amount;
        }

        View?[] Row(EarningPost post) =>
            [
                new PostList(services.Covers).Subject(post.Video, PostLabels.DateAndViews(post.Video)),
                Earned(post),
                money.Amount(post.Rpm),
                Formats.Ago(post.ReadAt),
            ];

        var table = DataTable.Draw(
            Say("Earnings of each post"),
            [Say("Post"), Say("Earned"), "RPM", Say("Read")],
            _pager.Shown(report.Posts).Select(Row)
        );
        var head = new CardHead(Say("By post"), Formats.Posts(report.Posts.Length), How);
        return report.Posts.Length == 0 ? null : Card("postEarnings", head, table, _pager.More(report.Posts.Length));
    }
}
