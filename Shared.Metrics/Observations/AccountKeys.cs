using Tracker.Metrics.Json;

namespace Tracker.Metrics.Observations;

/// <summary>The keys that accounts are filed under. Each has a colon, which no handle has.</summary>
public static class AccountKeys
{
    /// <summary>Holds the signed-in account's data until Tracker learns who that is.</summary>
    public const string Unknown = "unknown:";

    public static readonly Func<JsonValue?, bool> Shape = value => value?.AsText is { } key && IsKey(key);

    public static string OfId(string id) => "id:" + id;

    /// <summary>For an account whose id is not known yet.</summary>
    public static string OfHandle(string handle) => "handle:" + handle;

    /// <summary>Advertisements are filed apart, so that they never count towards a real account.</summary>
    public static string OfAdvertiser(AccountRef advertiser) =>
        "ad:" + (advertiser.Id ?? AccountRef.Normalize(advertiser.Handle));

    public static string? IdIn(string key) =>
        key.StartsWith(OfId(""), StringComparison.Ordinal) ? key[OfId("").Length..] : null;

    public static string? HandleIn(string key) =>
        key.StartsWith(OfHandle(""), StringComparison.Ordinal) ? key[OfHandle("").Length..] : null;

    public static bool IsAdvertiser(string key) => key.StartsWith("ad:", StringComparison.Ordinal);

    public static bool IsKey(string text) => text.Contains(':');
}
