namespace Tracker.Metrics.Readers.Parsing;

/// <summary>
/// The keys of the sources, in messages and in storage. A success under one clears a failure under it. They are
/// English, and a view retells them.
/// </summary>
public static class SourceNames
{
    public const string StudioPosts = "Studio post list";
    public const string StudioAnalytics = "Studio analytics";
    public const string StudioDatedAnalytics = "Studio dated analytics";
    public const string StudioFollowers = "Studio follower count";
    public const string ProfilePosts = "Profile post list";
    public const string CreatorPosts = "Creator post list";
    public const string PostDetails = "Post details";
    public const string AccountDetails = "Account details";
    public const string Hashtag = "Hashtag details";
    public const string Sound = "Sound details";
    public const string Rewards = "Rewards overview";
    public const string RewardsByPost = "Rewards by post";
    public const string RewardsOfPost = "Rewards of a post";
    public const string Search = "Search results";
    public const string VideoSearch = "Video search results";
    public const string ProfilePage = "Profile page";
    public const string PostPage = "Post page";
    public const string StudioContentPage = "Studio content page";
    public const string StudioAnalyticsPage = "Studio analytics page";
    public const string ExplorePage = "Explore page";
    public const string FeedPage = "Feed page";
    public const string StudioAccount = "Studio account";
    public const string PageData = "Page data";
    public const string MobilePageData = "Mobile page data";
    public const string OlderPageData = "Older page data";
    public const string EmbedPageData = "Embed page data";
    public const string StudioPageData = "Studio page data";
    public const string StudioPostCards = "Studio post cards";
    public const string ProfileHeader = "Profile header";
    public const string ProfileGrid = "Profile grid";
    public const string PostViewer = "Post viewer";
    public const string Feed = "Feed";
    public const string OlderPostPage = "Older post page";
    public const string RelatedPosts = "Related posts";
    public const string ExploreGrid = "Explore grid";
    public const string StudioPostTable = "Studio post table";
    public const string AnalyticsList = "Analytics list";
    public const string PageTap = "Page tap";
    public const string RefreshedPage = "Refreshed page";
    public const string RefreshedList = "Refreshed list of posts";
    public const string MalformedMessage = "Malformed message";
    public const string OtherList = "Post list ({kind})";
}
