using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Backup;

/// <summary>Goes through a backup before anything is written, and refuses it at the first fault.</summary>
public sealed class BackupCheck(IBackground worker)
{
    private BackupSummary? _summary;
    private bool _hasEnded;

    /// <summary>Takes the next lines. Only the worker knows the kinds of entry, so it is asked about them.</summary>
    public async Task Take(string[] lines)
    {
        if (lines.Length == 0)
            return;
        var rest = _summary is null ? lines[1..] : lines;
        _summary ??= Start(Parse(lines[0]));
        var kinds = (await worker.Ask(new CheckBackup(rest))).Kinds;
        for (var index = 0; index < rest.Length; index++)
            _summary = Counted(_summary, rest[index], kinds[index]);
    }

    public BackupSummary Finish() =>
        _hasEnded && _summary is { } summary
            ? summary
            : throw new FileRefusedException(Say("The backup is damaged: its end is missing."));

    private static JsonValue? Parse(string line) => GuardedJson.ParseAnySize(line, hasExactDigits: false).Value;

    private static string DamagedAt(int line) => Say("The backup is damaged at line {line}.", $"{line}");

    private static BackupSummary Start(JsonValue? header)
    {
        if (header.Text("format") != BackupHeader.FormatName)
            throw new FileRefusedException(Say("It is compressed, but it is not a backup by Tracker."));
        var version = header.Number("version");
        if (version > BackupHeader.CurrentVersion)
        {
            throw new FileRefusedException(
                Say("This backup is from a newer version of Tracker. Update Tracker, then restore it.")
            );
        }
        var isSound =
            version >= 1 && Shapes.Time(header.At("createdAt")) && header.At("settings") is { IsObject: true };
        return isSound
            ? new(header.Time("createdAt") ?? Moment.Epoch, 0, 0, 0)
            : throw new FileRefusedException(DamagedAt(1));
    }

    private BackupSummary Counted(BackupSummary summary, string line, string? kind)
    {
        var isEnd = kind is null && Parse(line).Number("end") == summary.Entries;
        if (_hasEnded || (kind is null && !isEnd))
            throw new FileRefusedException(DamagedAt(summary.Entries + 2));
        _hasEnded = isEnd;
        return isEnd
            ? summary
            : summary with
            {
                Accounts = summary.Accounts + (kind == "account" ? 1 : 0),
                Posts = summary.Posts + (kind == "post" ? 1 : 0),
                Entries = summary.Entries + 1,
            };
    }
}
