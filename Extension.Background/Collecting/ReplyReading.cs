using Tracker.Background.Messaging;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;

namespace Tracker.Background.Collecting;

/// <summary>Reads the replies that tabs leave to the worker.</summary>
public sealed class ReplyReading(Collector collector)
{
    private static readonly Func<JsonValue?, bool> Pairs = Shapes.ListOf(
        Shapes.Where(Shapes.ListOf(Shapes.Text), pair => pair?.AsArray?.Length == 2)
    );

    public static Findings Read(Request request) => ReadText(request, request.Attachment ?? request.Text("text"));

    public async Task<CollectedReply> Collect(Request request)
    {
        var page = request.Body.At("page");
        var opened = new OpenedPage(page.Text("handle"), page.Text("postId"), page.Text("accountId"));
        var findings = opened.Mark(Read(request with { Body = request.Body.At("reply") }));
        findings.TabSession = request.Body.At("session") is null
            ? null
            : request.Checked<Session>("session", Session.Shape);
        try
        {
            await collector.Submit([findings], request.Sender.TabId);
            return new(findings with { Posts = [.. findings.Posts.Select(WhatTabKeeps)] }, IsSaved: true);
        }
        catch (Exception)
        {
            // The tab submits them until that works, and they are much lighter to hold than the reply.
            return new(findings, IsSaved: false);
        }
    }

    private static PostObservation WhatTabKeeps(PostObservation post) =>
        post.Encounter == Encounter.Passing ? post : new(post.Id, post.At, post.Encounter, null, post.Counts);

    private static ReplySource SourceOf(Request request) =>
        WorkerReaders.Find(request.Text("path")) ?? throw new RefusedException("No reader knows that path.");

    private static Moment MomentOf(Request request) => request.Checked<Moment>("at", Shapes.Time);

    private static Findings ReadText(Request request, string text)
    {
        var query = new Dictionary<string, string>();
        foreach (var pair in request.Checked<string[][]>("query", Pairs))
            query[pair[0]] = pair[1];
        return WorkerReaders.Read(SourceOf(request), query, text, MomentOf(request), request.Flag("hasExactDigits"));
    }
}
