using Tracker.Browser.Bindings;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Messaging;

namespace Tracker.Browser.Adapters;

/// <summary>Catches the errors and rejections that nothing else did.</summary>
public static class ErrorWatch
{
    // A fault in a loop must not flood the worker.
    private const int MostReports = 50;

    /// <returns>The way to report an error that was caught.</returns>
    public static Action<Exception> Start(string context, Action<LogError> log)
    {
        var reports = 0;
        var ownScripts = ChromeRuntime.GetUrl("");
        void Report(Exception failure)
        {
            if (reports++ < MostReports)
                log(Describe(context, failure));
        }

        // A content script also hears the page's own errors, and events that the page makes up.
        void Hear(Event raised)
        {
            if (
                raised is { IsTrusted: true, Failure: { } failure }
                && (context != "content" || Globals.StackOf(failure)?.Contains(ownScripts) == true)
            )
            {
                Report(failure);
            }
        }

        Globals.Self.AddEventListener("error", Hear);
        Globals.Self.AddEventListener("unhandledrejection", Hear);
        return Report;
    }

    public static Action<Exception> StartSending(string context, IBackground worker) =>
        Start(context, error => Send(worker, error));

    /// <summary>A failure to send is dropped: reporting that one too would never end.</summary>
    public static void Send(IBackground worker, LogError error) => BestEffort.Start(() => worker.Ask(error));

    public static LogError Describe(string context, Exception failure) =>
        new(context, Globals.NameOf(failure), $"{failure.Message}", Globals.StackOf(failure));
}
