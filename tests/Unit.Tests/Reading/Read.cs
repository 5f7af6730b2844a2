using System.Web;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;

namespace Tracker.Tests.Reading;

internal static class Read
{
    public static Moment Now => new(1_790_000_000_000);

    public static Findings Reply(string url, string json, Moment? at = null) =>
        WorkerReaders.Read(ReplySources.Find(Split(url).Path)!, Split(url).Query, json, at ?? Now);

    public static Findings Script(string id, string text, Moment? at = null) =>
        EmbeddedSources.Read(EmbeddedSources.All.Single(source => source.ScriptId == id), text, at ?? Now).Findings;

    public static (string Path, Dictionary<string, string> Query) Split(string url)
    {
        var address = new Uri(new(TikTokAddress.Origin), url);
        var query = HttpUtility.ParseQueryString(address.Query);
        return (address.AbsolutePath, query.AllKeys.ToDictionary(name => name!, name => query[name]!));
    }
}
