using Tracker.Metrics.Json;
using Tracker.Metrics.Observing;

namespace Tracker.Metrics.Readers.Public;

/// <summary>Reads the JSON that public pages embed. It describes the page first loaded, so only the ids inside it are trusted.</summary>
public static class PageData
{
    public static JsonValue? AppContext(JsonValue? data) => data.At("__DEFAULT_SCOPE__").At("webapp.app-context") ?? data.At("AppContext").At("appContext");

    public static void ReadHydration(JsonValue? data, Findings findings)
    {
        if (data.At("__DEFAULT_SCOPE__") is not { IsObject: true } scope)
        {
            findings.Outcome = Outcome.NotUnderstood;
            return;
        }

        ReadSession(data, findings);
        if (scope.At("webapp.user-detail") is { } user)
            PublicReplies.ReadUser(user, findings);
        if ((scope.At("webapp.video-detail") ?? scope.At("webapp.reflow.video.detail")) is { } post)
            PublicReplies.ReadPost(post, findings);
        PublicItem.ReadAll(scope.Items("webapp.updated-items"), findings, Encounter.Passing);
    }

    public static void ReadApiData(JsonValue? data, Findings findings)
    {
        if (data.At("videoDetail") is { } post)
            PublicReplies.ReadPost(post, findings);
    }

    public static void ReadSigiState(JsonValue? data, Findings findings)
    {
        ReadSession(data, findings);
        var (users, items) = (data.At("UserModule").At("users"), data.At("ItemModule"));

        // The modules also hold feeds and suggestions. The content script promotes what the address shows to be opened.
        PublicItem.ReadAll(items.Names().Select(id => items.At(id)), findings, Encounter.Passing);
        foreach (var handle in users.Names())
        {
            if (data.At("UserModule").At("stats").At(handle) is { } stats && PublicAccount.ReadProfile(users.At(handle), stats, null, findings))
                findings.Accounts[findings.Accounts.Count - 1] = findings.Accounts[^1] with { Encounter = Encounter.Passing };
        }
    }

    private static void ReadSession(JsonValue? data, Findings findings)
    {
        if (AppContext(data) is { } context)
            findings.StatedSession = new(AccountRef.Of(context.At("user").Id("uid"), context.At("user").Text("uniqueId")), findings.At);
    }
}
