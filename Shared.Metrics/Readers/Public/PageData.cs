using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Metrics.Readers.Public;

/// <summary>
/// Reads the JSON that public pages embed. It describes the page first loaded, so only the ids inside it are trusted.
/// </summary>
public static class PageData
{
    private const string Scope = "__DEFAULT_SCOPE__";
    private const string Profile = "webapp.user-detail";
    private const string Post = "webapp.video-detail";
    private const string SharedPost = "webapp.reflow.video.detail";
    private const string MobilePost = "videoDetail";
    private const string Feed = "webapp.updated-items";
    private const string OlderPosts = "ItemModule";
    private const string OlderUsers = "UserModule";
    private const string Embeds = "embeds";

    public static string? Language(JsonValue? data) =>
        (AppContext(data) ?? data.At("commonAppContext")).Text("language");

    /// <summary>
    /// What <see cref="ReadPublic"/> reads, as JSON, without the tokens beside it. Null if there is none.
    /// </summary>
    public static string? PublicParts(JsonValue? data)
    {
        var scope = data.At(Scope) ?? data;
        string[] names = [Profile, Post, SharedPost, MobilePost, Feed, OlderPosts, OlderUsers, Embeds];
        JsonValue? Part(string name) => name == Embeds ? EmbedsIn(data) : scope.At(name);

        var parts = names
            .Where(name => Part(name) is not null)
            .Select(name => $"\"{name}\":{JsonValue.Write(Part(name))}")
            .ToList();
        return parts.Count == 0 ? null : $"{{{string.Join(",", parts)}}}";
    }

    /// <param name="address">The one first loaded, which alone names a post or an account that is not shown.</param>
    public static void ReadPublic(JsonValue? data, Findings findings, TikTokAddress address)
    {
        var scope = data.At(Scope) ?? data;
        if (scope.At(Profile) is { } user)
            PublicReplies.ReadUser(user, findings, address.IsProfile ? address.Account : null);
        if ((scope.At(Post) ?? scope.At(SharedPost) ?? scope.At(MobilePost)) is { } post)
            PublicReplies.ReadPost(post, findings, address.PostId);
        PublicItem.ReadAll(scope.Items(Feed), findings, Encounter.Passing);
        ReadOlderModules(scope, findings);
        EmbedPages.Read(data.At(Embeds) ?? EmbedsIn(data), findings);
    }

    public static void ReadHydrationSession(JsonValue? data, Findings findings)
    {
        if (data.At(Scope) is { IsObject: true })
            ReadSession(data, findings);
        else
            findings.Outcome = Outcome.NotUnderstood;
    }

    public static void ReadSession(JsonValue? data, Findings findings)
    {
        if (AppContext(data) is not { } context)
            return;

        // A user who cannot be read is no sign-out.
        var user = context.At("user");
        var account = AccountRef.Of(user.Id("uid"), user.Text("uniqueId"));
        if (account is not null || EmptyReplies.IsBlank(user))
            findings.StatedSession = new(account, findings.At);
    }

    private static JsonValue? EmbedsIn(JsonValue? data) => data.At("source").At("data");

    private static JsonValue? AppContext(JsonValue? data) =>
        data.At(Scope).At("webapp.app-context") ?? data.At("AppContext").At("appContext");

    private static void ReadOlderModules(JsonValue? data, Findings findings)
    {
        var users = data.At(OlderUsers).At("users");
        var items = data.At(OlderPosts);

        // The modules also hold feeds and suggestions. What the address shows counts as opened later.
        PublicItem.ReadAll(items.Names().Select(id => items.At(id)), findings, Encounter.Passing);
        foreach (var handle in users.Names())
        {
            var stats = data.At(OlderUsers).At("stats").At(handle);
            if (stats is not null && PublicAccount.ReadProfile(users.At(handle), stats, null, findings))
                findings.Accounts[^1] = findings.Accounts[^1] with { Encounter = Encounter.Passing };
        }
    }
}
