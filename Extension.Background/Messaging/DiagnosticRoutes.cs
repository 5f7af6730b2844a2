using Tracker.Background.Diagnosing;
using Tracker.Background.Healing;
using Tracker.Background.Storing;
using Tracker.Metrics.Messages;

namespace Tracker.Background.Messaging;

/// <summary>The requests behind the Diagnostics view.</summary>
public sealed class DiagnosticRoutes(Platform platform, ErrorLog errors, ErrorReporter reporter, Tracer tracer, Doctor doctor)
{
    private const int RowsShown = 20;

    public void AddTo(Router router)
    {
        // Not a command: a view that reloaded at each of its own errors would never rest.
        router.On(LogError.Name, Access.TabQuery, request => errors.Add(new(
            request.Sender.IsExtensionPage ? request.Text("context") : "content", request.OptionalText("kind"), request.Text("message"), request.OptionalText("stack"))));
        router.On(ClearErrors.Name, Access.Command, _ => errors.Update(_ => []));
        router.On(CheckStore.Name, Access.Command, _ => doctor.Check());
        router.On(InspectStore.Name, Access.Query, request => Inspect(request.OneOf("store", Tables.Names), request.OptionalText("after") ?? ""));
        router.On(GetDiagnostics.Name, Access.Query, async _ =>
            new Diagnostics(platform.Version, await errors.All(), await reporter.Status(), await Sizes(), await doctor.LastCheck(), tracer.StartedAt, tracer.Timings, await tracer.Lines()));
    }

    private Task<StoreRows> Inspect(string store, string after) =>
        platform.Database.Read(async transaction => new StoreRows(await transaction.Rows.KeysAfter(store, after, RowsShown), await transaction.Rows.RowsAfter(store, after, RowsShown)));

    private async Task<StoreSize[]> Sizes()
    {
        try
        {
            return await platform.Database.Read(transaction => Task.WhenAll(Tables.Names.Select(async name => new StoreSize(name, await transaction.Rows.Count(name)))));
        }
        catch (Exception)
        {
            // Diagnostics matter most when the database cannot be opened.
            return [];
        }
    }
}
