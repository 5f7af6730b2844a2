using Tracker.Metrics.Export;
using Tracker.Metrics.Import.Plans;

namespace Tracker.Metrics.Import.Formats;

/// <summary>The roles that the columns of each kind of table can have, as the preview names them.</summary>
public static class RoleOffers
{
    private static readonly Offer[] Account = [new("account", "Account's handle"), new("accountId", "Account's id")];

    public static Offer[] Posts =>
        [
            new("url", "Link to the post"),
            new("id", "Post's id"),
            new("views", "Views"),
            new("likes", "Likes"),
            new("comments", "Comments"),
            new("shares", "Shares"),
            new("saves", "Saves"),
            new("readAt", "When the counts were read"),
            new("postTime", "When it was posted"),
            new("caption", "Caption"),
            new("durationSeconds", "Length in seconds"),
            new("photo", "Video or photo"),
            new("soundId", "Sound's id"),
            new("soundTitle", "Sound's title"),
            .. Account,
            new("followers", "Account's followers"),
            new("following", "Account's following"),
            new("accountLikes", "Account's likes received"),
            new("videos", "Account's number of posts"),
        ];

    public static Offer[] Log =>
        [
            new("readAt", "When the counts were read"),
            .. Account,
            new("followers", "Followers"),
            new("following", "Following"),
            new("likes", "Likes received, in all"),
            new("videos", "Number of posts"),
        ];

    public static Offer[] Days =>
        [
            new("date", "Day"),
            .. Account,
            new("views", "Video views"),
            new("profileViews", "Profile views"),
            new("likes", "Likes"),
            new("comments", "Comments"),
            new("shares", "Shares"),
            new("followers", "Followers, in all"),
            new("netFollowers", "Net followers"),
            new("newFollowers", "New followers"),
            new("lostFollowers", "Lost followers"),
            new("uniqueViewers", "Viewers"),
            new("newViewers", "New viewers"),
            new("returningViewers", "Returning viewers"),
            new("reachedAudience", "Reached audience"),
            new("engagedAudience", "Engaged audience"),
            new("phoneClicks", "Phone number clicks"),
            new("leads", "Leads"),
            new("provisional", "May be a day off"),
        ];

    public static Offer[] Hours =>
        [new("date", "Day"), new("hour", "Hour"), new("activeFollowers", "Active followers"), .. Account];

    /// <summary>Whether TikTok shows a post is learnt from TikTok alone.</summary>
    public static Offer[] Own =>
        [
            .. ExportTables
                .Posts.Columns.Concat(ExportTables.Accounts.Columns)
                .Select(column => column.Name)
                .Where(name => name is not ("state" or "stateSince"))
                .Distinct()
                .Select(name => new Offer(name, name)),
        ];

    public static Offer[] Shares(Offer group) => [group, new("distribution", "Share of followers"), .. Account];
}
