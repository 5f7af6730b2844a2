using System.Text.Json;

namespace Tracker.Harness.StandIn;

/// <summary>
/// Writes made-up data in the shapes of TikTok's embed pages, and of pages for what it does not show.
/// </summary>
public static class EmbedShapes
{
    public static string PathOf(string handle) => $"/embed/@{handle}";

    /// <param name="posts">Null leaves the list out.</param>
    public static string Creator(MadeUpAccount account, IEnumerable<MadeUpPost>? posts)
    {
        var userInfo = new
        {
            id = account.Id,
            uniqueId = account.Handle,
            followerCount = PublicShapes.Round(account.Followers),
            followingCount = account.Following,
            heartCount = PublicShapes.Round(account.Likes),
            privateAccount = false,
        };
        var videoList = posts?.Select(post => new
        {
            id = post.Id,
            desc = post.Caption,
            playCount = PublicShapes.Round(post.Views),
            coverUrl = MadeUpCovers.AddressOf(post.Id),
            authorUniqueId = account.Handle,
            privateItem = false,
        });
        return Page(
            PathOf(account.Handle),
            new
            {
                userInfo,
                videoList,
                isError = false,
            }
        );
    }

    public static string Error(string handle, int errorCode) =>
        Page(
            PathOf(handle),
            new
            {
                isError = true,
                errorCode,
                errorStatus = 400,
            }
        );

    public static string Page(string path, object content)
    {
        var data = new Dictionary<string, object> { [path] = content, ["strategy"] = new { } };
        return PublicShapes.Page(
            PublicShapes.Script("__FRONTITY_CONNECT_STATE__", JsonSerializer.Serialize(new { source = new { data } }))
        );
    }

    public static string MissingPost(string statusMsg, int statusCode = 10204) =>
        PublicShapes.Page(
            PublicShapes.Hydration(null, "webapp.video-detail", PublicShapes.ToObject(new { statusCode, statusMsg }))
        );
}
