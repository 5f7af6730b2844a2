using Tracker.Background.Checks;
using Tracker.Background.Messaging;
using Tracker.Background.Storage;
using Tracker.Background.Wiring;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Notices;

namespace Tracker.Background.Diagnostics;

public static class DiagnosticFeature
{
    private const int RowsShown = 20;

    public static ErrorLog Start(Foundations worker, Schema schema, Tracer tracer, DailyCheck check, string version)
    {
        var errors = new ErrorLog(worker.Local, worker.Alarms, worker.Clock, worker.Settings, version);
        var courier = worker.NewCourier(ErrorReporter.AlarmName, Notice.ReportsFailed);
        var reporter = new ErrorReporter(errors, worker.Settings, courier, worker.Clock);

        async Task<DiagnosticReport> Report() =>
            new(
                version,
                await errors.All(),
                await reporter.Status(),
                await Sizes(worker.Database, schema),
                await check.LastAt(),
                tracer.StartedAt,
                tracer.Timings,
                await tracer.Lines()
            );

        // Not a command: a view that reloaded at each of its own errors would never rest.
        worker.Router.On(LogError.Name, Access.TabQuery, request => errors.Add(ErrorIn(request)));
        worker.Router.On(ClearErrors.Name, Access.Command, _ => errors.Update(_ => []));
        worker.Router.On(GetDiagnostics.Name, Access.Query, _ => Report());
        worker.OnQuery(InspectStore.Name, (history, request) => Inspect(history.Transaction.Rows, schema, request));

        worker.Chores.AtStartAndAfterChange(reporter.CatchUp);
        worker.Chores.OnAlarm(ErrorReporter.AlarmName, reporter.Flush);
        worker.Chores.Hourly(reporter.Flush);
        return errors;
    }

    private static LogError ErrorIn(Request request)
    {
        var context = request.Sender.IsExtensionPage ? request.Text("context") : "content";
        return new(context, request.OptionalText("kind"), request.Text("message"), request.OptionalText("stack"));
    }

    private static async Task<StoreRows> Inspect(IRows rows, Schema schema, Request request)
    {
        var store = request.OneOf("store", schema.Names);
        var after = request.OptionalText("after") ?? "";
        return new(await rows.KeysAfter(store, after, RowsShown), await rows.RowsAfter(store, after, RowsShown));
    }

    private static async Task<StoreSize[]> Sizes(Database database, Schema schema)
    {
        static async Task<StoreSize> SizeOf(IRows rows, string name) => new(name, await rows.Count(name));
        try
        {
            return await database.Read(transaction =>
                Task.WhenAll(schema.Names.Select(name => SizeOf(transaction.Rows, name)))
            );
        }
        catch (Exception)
        {
            // Diagnostics matter most when the database cannot be opened.
            return [];
        }
    }
}
