using Tracker.Metrics.Export;
using Tracker.Metrics.Import.Plans;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>The roles that the columns of each kind of table can have, as the preview names them.</summary>
public static class RoleOffers
{
    private static Offer[] Account => [new("account", Say("Account's handle")), new("accountId", Say("Account's id"))];

    public static Offer[] Posts =>
        [
            new("url", Say("Link to the post")),
            new("id", Say("Post's id")),
            new("views", Say("Views")),
            new("likes", Say("Likes")),
            new("comments", Say("Comments")),
            new("shares", Say("Shares")),
            new("saves", Say("Saves")),
            new("readAt", Say("When the counts were read")),
            new("postTime", Say("When it was posted")),
            new("caption", Say("Caption")),
            new("durationSeconds", Say("Length in seconds")),
            new("photo", Say("Video or photo")),
            new("soundId", Say("Sound's id")),
            new("soundTitle", Say("Sound's title")),
            .. Account,
            new("followers", Say("Account's followers")),
            new("following", Say("Account's following")),
            new("accountLikes", Say("Account's likes received")),
            new("videos", Say("Account's number of posts")),
        ];

    public static Offer[] Log =>
        [
            new("readAt", Say("When the counts were read")),
            .. Account,
            new("followers", Say("Followers")),
            new("following", Say("Following")),
            new("likes", Say("Likes received, in all")),
            new("videos", Say("Number of posts")),
        ];

    public static Offer[] Days =>
        [
            new("date", Say("Day")),
            .. Account,
            new("views", Say("Video views")),
            new("profileViews", Say("Profile views")),
            new("likes", Say("Likes")),
            new("comments", Say("Comments")),
            new("shares", Say("Shares")),
            new("followers", Say("Followers, in all")),
            new("netFollowers", Say("Net followers")),
            new("newFollowers", Say("New followers")),
            new("lostFollowers", Say("Lost followers")),
            new("uniqueViewers", Say("Viewers")),
            new("newViewers", Say("New viewers")),
            new("returningViewers", Say("Returning viewers")),
            new("reachedAudience", Say("Reached audience")),
            new("engagedAudience", Say("Engaged audience")),
            new("phoneClicks", Say("Phone number clicks")),
            new("leads", Say("Leads")),
            new("provisional", Say("May be a day off")),
        ];

    public static Offer[] Hours =>
        [
            new("date", Say("Day")),
            new("hour", Say("Hour")),
            new("activeFollowers", Say("Active followers")),
            .. Account,
        ];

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

    public static Offer[] Shares(Offer group) => [group, new("distribution", Say("Share of followers")), .. Account];
}
