using Tracker.Browser.Bindings;
using Tracker.Metrics.Campaigns;
using Tracker.Views.Frame;
using Tracker.Views.Posts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Campaigns;

/// <summary>A campaign's creators, its posts, and those that need a look.</summary>
public sealed class CampaignTables(ViewServices services)
{
    private readonly Pager _creators = new(services.Screen, 8);
    private readonly Pager _troubles = new(services.Screen, 8);
    private readonly Pager _posts = new(services.Screen, 50);

    public View? Creators(CampaignReport report)
    {
        var money = new MoneyFormat(report.Terms.Currency);
        var creators = report.Creators.Where(creator => creator.Views > 0).ToList();
        Bar BarOf(CreatorShare creator) =>
            new(
                Formats.Handle(creator.Account),
                creator.Views,
                $"{Formats.Share(creator.Views / report.Views)} · {money.Amount(creator.Cost)}"
            )
            {
                Detail = Formats.Posts(creator.Posts),
            };

        var head = new CardHead(
            Say("Creators"),
            Formats.Accounts(creators.Count),
            Say("Each one's share of the campaign's views, and what their posts have earned.")
        );
        return creators.Count == 0
            ? null
            : Card(
                "creators",
                head,
                Bars.Across([.. _creators.Shown(creators).Select(BarOf)]),
                _creators.More(creators.Count)
            );
    }

    public View? Troubles(CampaignReport report)
    {
        View OfPost(CampaignPost post) =>
            Trouble(
                Subject(post),
                StateLabels.Pill(StateLabels.OfPost(post.State), post.StateSince)
                    ?? Span("note", StatusOf(post, report.Terms))
            );
        View OfShortLink(PostLink link) =>
            Trouble(
                OutsideLink("caption", link.Url, link.Url),
                link.IsDead == true ? Span("pill", Say("Leads to no post")) : Span("note", Say("Waits to be looked up"))
            );

        var posts = report
            .Posts.Where(post => post.State is not null || post.Views is null)
            .OrderBy(post => post.State is null)
            .ToList();
        var total = posts.Count + report.ShortLinks.Length;
        var rows = _troubles.Shown(posts.Select(OfPost).Concat(report.ShortLinks.Select(OfShortLink)));
        var head = new CardHead(
            Say("Gone or never read"),
            Formats.Posts(total),
            Say("A post that has gone is still paid for the views it had. Take its link out to pay nothing.")
        );
        return total == 0
            ? null
            : Card("campaignTroubles", head, Tag("ul", "post-list", [.. rows]), _troubles.More(total));
    }

    public View? Posts(CampaignReport report, View export)
    {
        var money = new MoneyFormat(report.Terms.Currency);
        View?[] Row(CampaignPost post) =>
            [
                Subject(post),
                Formats.Stated(post.Views, post.IsRounded),
                Formats.Brief(post.Engagements),
                post.ReadAt is { } at ? Formats.Ago(at) : Formats.Unknown,
                Div(
                    null,
                    Tag("strong", null, money.Amount(post.Cost)),
                    Div(
                        "note",
                        post.CostLow == post.CostHigh
                            ? StatusOf(post, report.Terms)
                            : money.Range(post.CostLow, post.CostHigh)
                    )
                ),
            ];

        var read = report.Posts.Where(post => post.Views is not null).ToList();
        var table = DataTable.Draw(
            Say("The campaign's posts"),
            [Say("Post"), Say("Views"), Say("Engagements"), Say("Read"), Say("Payment")],
            _posts.Shown(read).Select(Row)
        );
        return read.Count == 0
            ? null
            : Card("campaignPosts", Say("Posts"), null, table, _posts.More(read.Count), Div("table-foot", export));
    }

    private static string StatusOf(CampaignPost post, Terms terms) =>
        PayoutRows.StatusOf(post, terms) switch
        {
            PayoutRows.Counted => "",
            PayoutRows.UnderMinimum => Say("under the minimum"),
            PayoutRows.Capped => Say("capped"),
            PayoutRows.NeverRead => Say("never read"),
            PayoutRows.ReadTooLate => Say("read only after the end"),
            var status => status,
        };

    private static View Trouble(View subject, View why) => Tag("li", null, subject, why);

    private View Subject(CampaignPost post)
    {
        if (post.Video is not { } video)
        {
            return OutsideLink(
                "with-cover",
                post.Url,
                Span(null, Span("caption", Formats.Handle(post.Account)), Span("note caption", post.Id))
            );
        }

        return new PostList(services.Covers).Subject(video, Formats.Handle(post.Account) + PostLabels.Flags(video));
    }
}
