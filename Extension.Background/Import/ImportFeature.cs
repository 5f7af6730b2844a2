using Tracker.Background.Checks;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Import;

public static class ImportFeature
{
    public static ImportLedger Start(Foundations worker, Witness witness)
    {
        var ledger = new ImportLedger(worker.History, witness, worker.Changes);
        var router = worker.Router;
        router.On(BeginImport.Name, Access.Command, request =>
            ledger.Begin(request.Texts("files"), request.Texts("accounts"), request.OptionalCount("rows") ?? 0)
        );
        router.Do(AddToImport.Name, Access.Command, request =>
            ledger.Add(request.Text("id"), BatchIn(request.Text("batch")), request.Text("batch"))
        );
        router.Do(EndImport.Name, Access.Command, request => ledger.End(request.Text("id")));
        router.Do(UndoImport.Name, Access.Command, request => ledger.Undo(request.Text("id")));
        worker.OnQuery(GetImports.Name, (history, _) => List(history));
        worker.Chores.AtStartAndAfterChange(ledger.Settle);

        router.Do(RememberColumns.Name, Access.Command, request =>
        {
            var choice = request.Checked<ColumnChoice>("choice", ColumnChoice.Shape);
            return worker.History.Write(history => ColumnChoiceKind.Add(history, choice));
        });
        router.Do(ImportFindings.Name, Access.Command, request =>
        {
            var batch = ImportBatch.Of(request.Checked<Findings>("findings", FindingsShape.Check));
            return worker.History.Write(history => MergeForGood(new(history), batch));
        });
        return ledger;
    }

    private static async Task MergeForGood(FileIntake intake, ImportBatch batch) =>
        await intake.Merge(await intake.Attribute(batch));

    private static ImportBatch BatchIn(string text) =>
        Shapes.TryParse(text) is { } batch && ImportBatch.Shape(batch)
            ? batch.Trusted<ImportBatch>()
            : throw new RefusedException("'batch' is not the JSON of a batch.");

    private static async Task<ImportList> List(StoredHistory history) =>
        new(
            [.. (await ImportKind.All(history)).Where(import => import.Steps > 0).Reverse()],
            await history.Transaction.StartingWith(ColumnChoiceKind.Choices, "")
        );
}
