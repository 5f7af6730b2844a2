using Tracker.Browser.Bindings;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Messaging;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Backup;

/// <summary>A backup as a file: gzipped lines, written and read as a stream.</summary>
public static class BackupFile
{
    // A message to the service worker holds 64 MB.
    private const int LongestLine = 24_000_000;

    public static string Name(Moment now) => $"tracker-backup-{now.Day.ToIso()}.ndjson.gz";

    /// <param name="wrote">Gets the number of lines in each piece, and may throw to stop.</param>
    public static async Task<Blob> Write(IBackground worker, Moment now, Action<int> wrote)
    {
        var text = TransformStream.TextEncoder();
        var sink = text.GetWriter();
        var file = new Response(text.Readable.PipeThrough(TransformStream.Gzip())).Blob();
        try
        {
            await BackupLines.Write(worker, now, lines =>
            {
                wrote(lines.Split('\n').Length - 1);
                return sink.Write(lines);
            });
        }
        finally
        {
            await sink.Close();
        }

        // Chrome's downloads take a blob without a type for text, and change its extension to .txt.
        return (await file).WithType("application/gzip");
    }

    /// <summary>Some browsers and mail programs unpack a backup on the way.</summary>
    public static async Task<bool> IsOne(Blob file) =>
        await IsPacked(file) || (await file.Slice(0, 100).Text()).Contains($"\"format\":\"{BackupHeader.FormatName}\"");

    public static async Task Read(Blob file, Func<string[], Task> take)
    {
        var chunks = (await IsPacked(file) ? file.Stream().PipeThrough(TransformStream.Gunzip()) : file.Stream())
            .PipeThrough(TransformStream.TextDecoder())
            .GetReader();
        var unfinished = "";
        while (await Next(chunks) is { } chunk)
        {
            var lines = chunk.Split('\n');
            lines[0] = unfinished + lines[0];
            if (lines[0].Length > LongestLine)
                throw new FileRefusedException(Say("It is not a backup by Tracker, or it is damaged."));
            unfinished = lines[^1];
            if (lines.Length > 1)
                await take(lines[..^1]);
        }

        if (unfinished != "")
            await take([unfinished]);
    }

    private static async Task<bool> IsPacked(Blob file) =>
        new Bytes(await file.Slice(0, 2).ArrayBuffer()).First(2) is [0x1f, 0x8b];

    private static async Task<string?> Next(TextChunks chunks)
    {
        try
        {
            return (await chunks.Read()).Value;
        }
        catch (Exception)
        {
            throw new FileRefusedException(Say("The backup is damaged, or was cut off."));
        }
    }
}
