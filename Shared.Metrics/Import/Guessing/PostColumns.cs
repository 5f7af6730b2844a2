using System.Text.RegularExpressions;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Guessing;

/// <summary>Guesses the columns of a table that has a row for each post.</summary>
public static class PostColumns
{
    private const double MostFollowerSpread = 1.1;

    private static readonly Regex OthersIds = new(
        "music|sound|audio|author|user|account|creator|channel|hashtag|challenge|comment|^cid|effect|sticker|poi|"
            + "duet|stitch|playlist|parent|mention|anchor|room|campaign|advert|product|shop"
    );
    private static readonly Regex NoPostsViews = new("profile|hashtag|music|sound|avg|average|mean|median|rate|per|/");

    /// <param name="layout">Has what the user has chosen, since the rest is judged by the ids.</param>
    public static void Guess(Grid grid, MonthNames months, Layout layout)
    {
        GiveKeys(layout, grid);
        var keys = new PostKeys(layout);
        var own = grid.Columns.Where(column => !column.IsOfAuthor).ToList();
        layout.GiveCount("views", own, Word.Views);
        layout.GiveCount("likes", own, Word.Likes, Word.Diggs, Word.Hearts);
        layout.GiveCount("comments", own, Word.Comments);
        layout.GiveCount("shares", own, Word.Shares, Word.Reposts);
        layout.GiveCount("saves", own, Word.Saves);
        layout.GiveAccount(grid, isSure: keys.LinksNameAccounts);
        GiveDetails(layout, own);
        new PostDates([.. grid.Sample.Select(keys.IdOf)]).Assign(layout, grid, months);
        GiveAuthorCounts(layout, grid, keys);
        AskForViews(layout, own);
        layout.AskForAny(grid, CountArrays.PostNames, Say("No header says which columns hold views, likes and so on."));
    }

    /// <summary>Whether most rows name a post, or a header says that they were meant to.</summary>
    public static bool NamesPosts(Grid grid)
    {
        var layout = new Layout();
        GiveKeys(layout, grid);
        return layout.Has("url") || layout.Has("id") || layout.Doubts.Count > 0;
    }

    private static void GiveKeys(Layout layout, Grid grid)
    {
        // A column for the odd best post does not make the rows posts.
        bool IsFull(GridColumn column) => column.Word != Word.None || column.Filled.Count * 2 > grid.Sample.Count;
        var own = grid.Columns.Where(column => !column.IsOfAuthor && IsFull(column)).ToList();
        var links = own.Where(column => column.HoldsLinks()).ToList();
        var named = links.Where(column => column.Word == Word.Link).MaxBy(column => column.Filled.Count);
        layout.GiveOneOf("url", named is null ? links : [named]);

        bool IsWhatIsLeft(string cell) => PostCells.IsId(cell) || PostCells.IsDestroyedId(cell);
        var ids = own.Where(column => !OthersIds.IsMatch(column.Key) && column.Mostly(IsWhatIsLeft)).ToList();
        var namedIds = ids.Where(column => column.Word == Word.Id).OrderByDescending(column => column.Key.Length);
        layout.Give("id", namedIds.FirstOrDefault());
        if (!layout.Has("url") && !layout.Has("id"))
            layout.GiveOneOf("id", ids.Where(column => column.Mostly(PostCells.IsId)));

        // Its rows are then skipped with the reason.
        bool IsMeantAsLink(GridColumn column) =>
            column.Word == Word.Link && (grid.Sample.Count == 0 || column.Filled.Any(IsAnyLink));
        if (layout.Doubts.Count == 0)
            layout.Give("url", own.FirstOrDefault(IsMeantAsLink));
    }

    private static bool IsAnyLink(string cell) => PostCells.IsShortLink(cell) || PostCells.Link(cell) is not null;

    private static void GiveDetails(Layout layout, List<GridColumn> own)
    {
        var texts = own.Where(column => column.Filled.Count > 0 || column.Known == "caption");
        layout.Give("caption", texts.Saying(Word.Caption, Word.Title).FirstOrDefault());
        layout.Give("durationSeconds", own.Saying(Word.Duration).FirstOrDefault(column => column.MayHoldCounts()));
        layout.Give("photo", own.Saying(Word.Format).FirstOrDefault(IsFormat));
        layout.Give("soundId", own.Saying(Word.SoundId).FirstOrDefault());
        if (layout.Has("soundId"))
            layout.Give("soundTitle", own.Saying(Word.SoundTitle).FirstOrDefault());
    }

    private static bool IsFormat(GridColumn column) =>
        column.Mostly(cell => DetailCells.IsPhoto(cell, isFlag: column.Key.StartsWith('i')) is not null);

    // "author_likes" is left out, since 4CAT fills it with the likes that the author has given.
    private static void GiveAuthorCounts(Layout layout, Grid grid, PostKeys keys)
    {
        var authors = grid.Columns.Where(column => column.IsOfAuthor && column.Filled.Count > 0).ToList();
        layout.Give("followers", authors.Saying(Word.Followers).FirstOrDefault());
        layout.Give("following", authors.Saying(Word.Following).FirstOrDefault());
        layout.Give("accountLikes", authors.Saying(Word.Hearts).FirstOrDefault());
        layout.Give("videos", authors.Saying(Word.Videos).FirstOrDefault(column => column.HoldsWholeNumbers()));

        // Under a bare "Followers" may also stand those that the post has won.
        string OccasionOf(Line line) =>
            keys.HandleOf(keys.LinkOf(line)) + CellOf(layout, "account", line) + CellOf(layout, "readAt", line);
        bool IsSteady(GridColumn column) =>
            grid
                .Sample.GroupBy(OccasionOf, line => line.At(column.Position))
                .Select(ColumnTests.CountsIn)
                .All(counts => counts.Count == 0 || counts.Max() <= counts.Min() * MostFollowerSpread);
        var bare = grid.Columns.Saying(Word.Followers).Where(column => column.Filled.Count > 1);
        layout.Give("followers", bare.FirstOrDefault(IsSteady));
    }

    private static string CellOf(Layout layout, string role, Line line) =>
        layout.ColumnOf(role) is { } column ? line.At(column.Position) : "";

    private static void AskForViews(Layout layout, List<GridColumn> own)
    {
        var similar = own.Where(column => column.Word == Word.None && HeaderWords.Mentions(column.Header, Word.Views))
            .Where(column => !NoPostsViews.IsMatch(column.Header.ToLowerInvariant()) && column.HoldsWholeNumbers());
        static string Question(GridColumn column) =>
            Say("“{column}” may be all of a post's views, or only some.", column.Label);
        if (!layout.Has("views") && layout.Doubts.Count == 0)
            layout.Ask(similar, Question);
    }
}
