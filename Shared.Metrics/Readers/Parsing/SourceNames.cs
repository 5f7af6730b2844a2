namespace Tracker.Metrics.Readers.Parsing;

/// <summary>
/// Source names that more than one place refers to. A success under a name clears a failure under it.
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
}
