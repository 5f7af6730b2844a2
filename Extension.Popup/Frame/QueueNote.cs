using Tracker.Browser.Bindings;
using Tracker.Metrics.Messaging;
using Tracker.Views.Ui;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Frame;

/// <summary>What waits to be sent to an address, and why.</summary>
public static class QueueNote
{
    private const string Redirected =
        " The server answered with a redirect, as Google Apps Script does once it has accepted a message."
        + " Tracker follows none, so if nothing arrives, enter the address that it leads to.";

    public static View? Draw(QueueStatus queue) =>
        queue switch
        {
            { Failure: { } failure } => Tag("p", "problem", failure + Backlog(queue)),
            { LastSentAt: { } sent } => Note($"Last sent {Formats.Ago(sent)}.{(queue.Redirected ? Redirected : "")}"),
            _ => null,
        };

    private static string Backlog(QueueStatus queue)
    {
        var nextTry = queue.NextAt is { } next ? $"; the next try is at {Formats.Moment(next)}" : "";
        return queue.Waiting > 0 ? $" {Formats.Number(queue.Waiting)} waiting{nextTry}." : "";
    }
}
