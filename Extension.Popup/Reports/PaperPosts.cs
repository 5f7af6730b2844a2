using Tracker.Browser.Bindings;
using Tracker.Metrics.Covers;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Posts;
using Tracker.Views.Posts;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Reports;

/// <summary>Posts in a report, with their covers inside it and links to TikTok.</summary>
public static class PaperPosts
{
    /// <summary>A client should not see what the public cannot.</summary>
    public static bool IsPresentable(Video post) => post.IsPublic() && post.State is null && post.Views is not null;

    /// <summary>Null for no posts.</summary>
    /// <param name="factsOf">The line under a post's caption.</param>
    public static async Task<View?> Card(
        IBackground worker,
        string title,
        string basis,
        List<Video> posts,
        Func<Video, string> factsOf
    )
    {
        if (posts.Count == 0)
            return null;

        var covers = (await worker.Ask(new GetCovers([.. posts.Select(post => post.Id)]))).Covers;
        View Item(Video post)
        {
            var cover = covers.FirstOrDefault(cover => cover.Id == post.Id) is { } kept
                ? H(
                    "img",
                    new()
                    {
                        Class = "cover",
                        Src = kept.Picture,
                        Alt = "",
                    }
                )
                : null;
            var views = Tag("strong", null, Formats.Views(post));
            var caption = OutsideLink(
                null,
                post.Url,
                UserText("caption", string.IsNullOrEmpty(post.Caption) ? Say("See the post") : post.Caption)
            );
            return Tag("li", null, cover, Div(null, views, caption, Note(factsOf(post))));
        }

        return Tag(
            "section",
            "card",
            Div("card-head", Tag("h2", null, title), Span("note", basis)),
            Tag("ul", "posts", [.. posts.Select(Item)])
        );
    }

    public static string Dates(Video post) => Say("Posted {date}", PostLabels.Posted(post)) + " · " + Read(post);

    public static string Read(Video post) =>
        post.Undated ? Say("counts undated") : Say("read {date}", DateFormats.Date(post.LastSeen));
}
