using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Export;

namespace Tracker.Background.Export;

public static class ExportFeature
{
    public static void Start(Foundations worker)
    {
        var sources = worker.History.Kinds.SelectMany(kind => kind.Exports).ToList();
        worker.OnQuery(GetExportRows.Name, (history, request) => Rows(history, request, sources));
    }

    private static async Task<ExportPage> Rows(StoredHistory history, Request request, List<ExportSource> sources)
    {
        var name = request.OneOf("table", [.. sources.Select(source => source.Table.Name)]);
        var source = sources.First(source => source.Table.Name == name);
        var rows = await Task.WhenAll(request.Texts("subjects").Select(subject => source.RowsOf(history, subject)));
        return new([.. rows.SelectMany(ofSubject => ofSubject)]);
    }
}
