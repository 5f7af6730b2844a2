using Tracker.Browser.Bindings;
using Tracker.Metrics.Posts;
using Tracker.Views.Frame;
using Tracker.Views.Refresh;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Posts;

/// <summary>One post: its counts, its place among the account's, its growth, and what Studio says of it.</summary>
public sealed class PostView(ViewServices services) : IView
{
    private const int PostsAround = 100;

    private readonly LiveSwitch _live = new(services);
    private readonly StudioCards _studio = new(services.Charts);

    public ViewOutline Outline { get; } = new("post", Say("Post"));

    public async Task<Func<View>> Load(ViewContext context)
    {
        var report = await services.Background.Ask(new GetPost(context.Route.Get("id") ?? ""));
        if (report.Video is not { } post)
            return NotTracked;

        var latest = await services.Background.Ask(
            new GetLatestPosts(post.AccountKey, services.Today + 1, PostsAround)
        );
        var others = new PostScatter(latest.Videos, latest.Baseline);
        var figures = new PostFigures(post, report);
        var growth = new GrowthCard(report.Growth, report.Forecast);
        var isOwn = context.Accounts.Any(account => account.Key == post.AccountKey && account.Own);
        return () =>
            Stack(
                Title(post, _live.Draw(post.Id, context.Settings)),
                new AbsenceNote(services, context.Settings).Of(post),
                figures.Counts(),
                figures.Standing(),
                figures.Outlook(),
                growth.HasCurve ? growth.Draw(services.Charts) : null,
                _studio.Draw(new(report.Insights)),
                PostContents.Draw(post),
                others.Around(post),
                Advice(
                    needsReadings: !growth.HasCurve && post.State is null,
                    needsStudio: isOwn && report.Insights.Length == 0
                )
            );
    }

    private static View NotTracked() =>
        Empty(
            Say("This post is not tracked"),
            Say("It appears here once you open it on TikTok, unless collecting is paused or your scope leaves it out."),
            Link("button", Route.To("posts"), Say("See tracked posts"))
        );

    private static View? Advice(bool needsReadings, bool needsStudio)
    {
        var forGrowth = Say("See this post on TikTok again later, and its growth curve begins.") + " ";
        var forStudio = Say("Open its analytics in TikTok Studio for retention, watch time and traffic sources.");
        return needsReadings || needsStudio
            ? Hint("postHint", needsReadings ? forGrowth : null, needsStudio ? forStudio : null)
            : null;
    }

    private View Title(Video post, View live)
    {
        var posted = post.ExactPostTime() is { } time ? Formats.Moment(time.ToMoment()) : PostLabels.Posted(post);
        var seen = post.Undated
            ? Say("counts from an undated file")
            : Say("last seen {timeAgo}", Formats.Ago(post.LastSeen));
        var facts = Tag(
            "p",
            "note",
            Link(null, Route.To("overview", post.AccountKey), Formats.Handle(post.Account)),
            post.PublishedAt() is null ? null : $" · {posted}",
            post.DurationSeconds is null ? null : $" · {Formats.Duration(post.DurationSeconds)}",
            post.Sound?.Title is { } sound ? Span(null, " · ", UserText(null, sound)) : null,
            PostLabels.Flags(post),
            " · " + seen
        );
        var caption = Tag("h2", null, UserText(null, Formats.Caption(post)));
        var open = OutsideLink("button small", post.Url, Say("Open on TikTok"));
        return Div("card post-title", services.Covers.Draw(post), Div(null, caption, facts), live, open);
    }
}
