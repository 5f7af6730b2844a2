using Tracker.Browser.Adapters;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Messaging;

public enum Access
{
    /// <summary>For extension pages. Changes nothing.</summary>
    Query,

    /// <summary>A query that content scripts may send too.</summary>
    TabQuery,

    /// <summary>For extension pages. Open views are told afterwards.</summary>
    Command,

    /// <summary>A command that content scripts may send too.</summary>
    TabCommand,
}

/// <summary>Sends each request to its handler, and turns failures into <c>{error}</c>.</summary>
public sealed class Router(IClock clock, IChangeSignal changes, Tracer tracer, Action<Exception> log)
{
    private readonly Dictionary<string, (Access Access, Func<Request, Task<object>> Handle)> _routes = [];

    public void On<TRequest, TReply>(
        RequestName<TRequest, TReply> name,
        Access access,
        Func<Request, Task<TReply>> handle
    )
        where TRequest : IRequest<TReply>
        where TReply : class => _routes[name.Text] = (access, async request => await handle(request));

    /// <summary>For a request whose reply is empty.</summary>
    public void Do<TRequest>(RequestName<TRequest, Done> name, Access access, Func<Request, Task> handle)
        where TRequest : IRequest<Done>
    {
        async Task<Done> Answer(Request request)
        {
            await handle(request);
            return new();
        }

        On(name, access, Answer);
    }

    public async Task<object> Answer(JsonValue? body, Sender sender, string? attachment = null)
    {
        var type = body.Text("type") ?? "";
        if (!_routes.TryGetValue(type, out var route))
            return new Refusal(type == "" ? "The request has no 'type'." : $"There is no request of type '{type}'.");
        if (!sender.IsExtensionPage && route.Access is Access.Query or Access.Command)
            return new Refusal($"Only Tracker's own pages may send {type}.");

        var request = new Request(body, sender, attachment);
        var startedAt = clock.Now;
        object? reply = null;
        try
        {
            return reply = await route.Handle(request);
        }
        catch (RefusedException refusal)
        {
            return new Refusal(refusal.Message);
        }
        catch (Exception failure)
        {
            log(failure);
            return new Refusal(Relay("{request} failed: {reason}", type, failure.Message));
        }
        finally
        {
            if (route.Access is Access.Command or Access.TabCommand)
                changes.Raise();
            _ = tracer.Note(type, request, startedAt, reply);
        }
    }
}
