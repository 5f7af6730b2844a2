using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Export;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Texts;

namespace Tracker.Views.Files;

/// <summary>The composition root of files.js.</summary>
public sealed class FileWorker
{
    private ImportSet _files = new([]);
    private IEnumerator<(ImportBatch Batch, double Share)>? _batches;
    private ExportWriter? _export;
    private Moment _reportedAt;

    private static Duration ReportEvery => Duration.FromMilliseconds(100);

    public static void Start()
    {
        var worker = new FileWorker();
        ZipLibrary.Configure(new(UseWebWorkers: false));
        WebWorker.Parent.AddEventListener("message", sent => _ = worker.Answer(((MessageEvent)sent).Data));
    }

    private static async Task<Done> Speak(string code)
    {
        Words.Spoken = await BrowserLanguage.Load(code);
        return new();
    }

    private async Task Answer(JsonValue request)
    {
        try
        {
            WebWorker.Parent.PostMessage(new FileNews(await Handle(request), null, null));
        }
        catch (Exception failure)
        {
            var isExpected = failure is FileRefusedException or InvalidOperationException;
            var fault = isExpected ? null : ErrorWatch.Describe("files", failure);
            WebWorker.Parent.PostMessage(new FileNews(null, failure.Message, null, fault));
        }
    }

    private async Task<object> Handle(JsonValue request) =>
        request.Text("type") switch
        {
            UseLanguage.Name => await Speak(request.Trusted<UseLanguage>().Code),
            OpenFiles.Name => await Open(request.Trusted<OpenFiles>().Files),
            PlanImport.Name => _files.Plan(request.Trusted<PlanImport>().Answers, Globals.Now),
            ReadLinks.Name => new FoundLinks(await LinkFiles.Read(request.Trusted<ReadLinks>().File)),
            GetBatch.Name => NextBatch(request.Trusted<GetBatch>().IsFirst),
            _ => await Write(request.Trusted<WriteRows>()),
        };

    private async Task<Done> Open(PickedFile[] files)
    {
        var sources = new List<ImportSource>();
        var languages = new CellLanguages(new(new IntlDateLanguages()), new(new IntlNumberLanguages(), () => "en"));
        foreach (var file in files)
        {
            var origin = new FileOrigin(file.Name, file.LastModified, null);
            sources.AddRange(await new Unpacker(languages, Report).Open(file, origin, 0));
        }

        _files = new(sources);
        return new();
    }

    private Batch NextBatch(bool isFirst)
    {
        if (isFirst || _batches is null)
            _batches = _files.Batches().GetEnumerator();
        return _batches.MoveNext()
            ? new(JsonValue.Write(_batches.Current.Batch), _batches.Current.Share)
            : new(null, 1);
    }

    private async Task<WrittenFile> Write(WriteRows request)
    {
        _export ??= new(ExportTables.Named(request.Table), request.Format);
        if (request.Rows is null)
            return new(await _export.Finish());
        _export.Add(request.Rows);
        return new(null);
    }

    private void Report(double share)
    {
        if (Globals.Now - _reportedAt < ReportEvery)
            return;
        _reportedAt = Globals.Now;
        WebWorker.Parent.PostMessage(new FileNews(null, null, share));
    }
}
