using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Frame;

/// <summary>What waits to be sent to an address, and why.</summary>
public static class QueueNote
{
    private static string Redirected =>
        Say(
            "The server answered with a redirect, as Google Apps Script does once it has accepted a message. "
                + "Tracker follows none, so if nothing arrives, enter the address that it leads to."
        );

    public static View? Draw(QueueStatus queue) =>
        queue switch
        {
            { Failure: { } failure } => Tag(
                "p",
                "problem",
                Retell(failure) + (queue.Waiting > 0 ? " " + Backlog(queue) : "")
            ),
            { LastSentAt: { } sent } => Note(LastSent(sent) + (queue.Redirected ? " " + Redirected : "")),
            _ => null,
        };

    private static string LastSent(Moment at) => Say("Last sent {timeAgo}.", Formats.Ago(at));

    private static string Backlog(QueueStatus queue) =>
        queue.NextAt is { } next
            ? Say(
                "{number} waiting; the next try is at {dateAndTime}.",
                Formats.Number(queue.Waiting),
                Formats.Moment(next)
            )
            : Say("{number} waiting.", Formats.Number(queue.Waiting));
}
