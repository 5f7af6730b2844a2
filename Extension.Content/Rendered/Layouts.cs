using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using static Tracker.Content.Page.Selectors;

namespace Tracker.Content.Rendered;

/// <summary>The rendered layouts that Tracker reads. docs/sources.md gives the evidence for each.</summary>
internal static class Layouts
{
    private const string Player = "[id^=\"xgwrapper-\"]";

    public static readonly ILayout[] All =
    [
        // First, because it proves that a name of digits in the grid's links is a handle.
        new ProfileHeader(),
        new PostLayout(SourceNames.ProfileGrid, E2e("user-post-item"), Encounter.Passing)
        {
            // The same cell holds likes for some users; only the icon before it tells. After an unknown icon it is
            // neither.
            Cells =
            [
                (
                    PostMetric.Views,
                    [$"{Class("StyledPlay")} ~ {E2e("video-views")}", $"{E2e("video-views")}:not(svg ~ *)"]
                ),
                (PostMetric.Likes, [$"{Class("StyledHeart")} ~ {E2e("video-views")}"]),
            ],
            PinnedMark = [E2e("video-card-badge")],
        },
        new PostLayout(
            SourceNames.PostViewer,
            Holding(E2e("browse-like-count"), E2e("browse-video-link")),
            Encounter.Opened
        )
        {
            Trigger = AnyOf(E2e("browse-like-count"), E2e("browse-comment-count"), E2e("browse-video-link")),
            Post = [E2e("browse-video-link")],
            Cells =
            [
                (PostMetric.Likes, [E2e("browse-like-count")]),
                (PostMetric.Comments, [E2e("browse-comment-count")]),
                (PostMetric.Saves, Saves()),
            ],
        },
        new PostLayout(SourceNames.Feed, E2e("recommend-list-item-container"), Encounter.Passing)
        {
            Post = [Player],
            Author = [E2e("video-author-avatar")],
            Cells = ActionBar(),
            Caption = [E2e("video-desc")],
        },
        new PostLayout(
            SourceNames.OlderPostPage,
            Holding(E2e("detail-video"), E2e("like-count"), E2e("browse-username")),
            Encounter.Opened
        )
        {
            Trigger = AnyOf(E2e("detail-video"), $"{Class("DivActionBarWrapper")} strong"),
            Post = [$"{E2e("detail-video")} {Player}"],
            Author = [E2e("browse-user-avatar"), $"a{Holding(E2e("browse-username"))}"],
            Cells = ActionBar(),
            Caption = [E2e("browse-video-desc")],
        },
        new PostLayout(SourceNames.RelatedPosts, Class("DivItemContainer"), Encounter.Passing)
        {
            Trigger = Class("DivLikeInfo"),
            Cells = [(PostMetric.Likes, [Class("DivLikeInfo") + Holding(Class("StyledHeart"))])],
        },
        new PostLayout(SourceNames.ExploreGrid, E2e("explore-item"), Encounter.Passing)
        {
            Cells = [(PostMetric.Likes, [E2e("explore-card-like-container")])],
        },
        new PostLayout(SourceNames.StudioPostTable, Studio("components_PostTable_Absolute"), Encounter.Studio)
        {
            ShowsOwnPosts = true,
            Columns = (Studio("components_ItemRow_TUXText"), 3),
            Caption = [Studio("components_PostInfoCell_a")],
        },
        new StudioPostCards(),
        // No capture shows this one.
        new PostLayout(SourceNames.AnalyticsList, E2e("video-list-item"), Encounter.Opened)
        {
            ShowsOwnPosts = true,
            Post = ["[data-video-id]:not([data-video-id=\"\"])", "a[href*=\"/video/\"]", "a[href*=\"/photo/\"]"],
            Author = ["a[href*=\"/@\"][href*=\"/video/\"]", "a[href*=\"/@\"][href*=\"/photo/\"]"],
            Cells =
            [
                (PostMetric.Views, [E2e("video-views")]),
                (PostMetric.Likes, [E2e("video-likes")]),
                (PostMetric.Comments, [E2e("video-comments")]),
                (PostMetric.Shares, [E2e("video-shares")]),
            ],
            PostedAt = [E2e("video-upload-time")],
        },
    ];

    // TikTok renamed it in 2026.
    private static string[] Saves() => [E2e("favorite-count"), E2e("browse-favorite-count"), E2e("undefined-count")];

    private static (PostMetric, string[])[] ActionBar() =>
        [
            (PostMetric.Likes, [E2e("like-count")]),
            (PostMetric.Comments, [E2e("comment-count")]),
            (PostMetric.Shares, [E2e("share-count")]),
            (PostMetric.Saves, Saves()),
        ];
}
