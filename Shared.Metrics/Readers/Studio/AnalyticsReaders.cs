namespace Tracker.Metrics.Readers.Studio;

/// <summary>The readers that run in the service worker. They are large, and would weigh on every TikTok page for the sake of one.</summary>
public static class AnalyticsReaders
{
    public static ReplySource Complete(ReplySource source) =>
        source.Read is not null ? source : source with { Read = source.Name == SourceNames.StudioDatedAnalytics ? DatedInsights.Read : InsightReply.Read };
}
