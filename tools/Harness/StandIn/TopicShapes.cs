using System.Text.Json;

namespace Tracker.Harness.StandIn;

/// <summary>Writes made-up totals of hashtags and sounds in TikTok's shapes.</summary>
public static class TopicShapes
{
    public const string HashtagPath = "/api/challenge/detail/";
    public const string SoundPath = "/api/music/detail/";

    public static string Hashtag(string name, long views, long posts) =>
        JsonSerializer.Serialize(
            new
            {
                statusCode = 0,
                challengeInfo = new
                {
                    challenge = new { id = $"{name.Sum(letter => letter)}", title = name },
                    stats = new { viewCount = PublicShapes.Round(views), videoCount = 0 },
                    statsV2 = new { viewCount = $"{views}", videoCount = $"{posts}" },
                },
            }
        );

    public static string Sound(string id, string title, long posts) =>
        JsonSerializer.Serialize(
            new
            {
                statusCode = 0,
                musicInfo = new
                {
                    music = new
                    {
                        id,
                        title,
                        duration = 60,
                    },
                    stats = new { videoCount = PublicShapes.Round(posts) },
                },
            }
        );

    /// <summary>There is no capture of this page, only descriptions.</summary>
    public static string Embed(string path, long posts) =>
        EmbedShapes.Page(path, new { embedInfo = new { videoCount = PublicShapes.Round(posts) } });
}
