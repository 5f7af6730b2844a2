using Tracker.Metrics.Importing;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.BackingUp;

/// <summary>Goes through a backup line by line before anything is written, and refuses it at the first fault.</summary>
public sealed class BackupCheck
{
    private BackupSummary? _summary;
    private bool _hasEnded;

    public void Take(string line)
    {
        var entry = GuardedJson.ParseAnySize(line, hasExactDigits: false).Value;
        if (_summary is not { } summary)
            _summary = Start(entry);
        else if (!_hasEnded && entry.Number("end") == summary.Entries)
            _hasEnded = true;
        else if (_hasEnded || !BackupEntries.IsValid(entry))
            throw new FileRefusedException($"The backup is damaged at line {summary.Entries + 2}.");
        else
            _summary = new(summary.CreatedAt, summary.Accounts + (entry.At("account") is null ? 0 : 1), summary.Posts + (entry.At("post") is null ? 0 : 1), summary.Entries + 1);
    }

    public BackupSummary Finish() => _hasEnded && _summary is { } summary ? summary : throw new FileRefusedException("The backup is damaged: its end is missing.");

    private static BackupSummary Start(JsonValue? header) => header.Number("version") switch
    {
        _ when header.Text("format") != BackupHeader.FormatName => throw new FileRefusedException("It is compressed, but it is not a backup by Tracker."),
        > BackupHeader.CurrentVersion => throw new FileRefusedException("This backup is from a newer version of Tracker. Update Tracker, then restore it."),
        >= 1 when Shapes.Moment(header.At("createdAt")) && header.At("settings") is { IsObject: true } => new(header.Number("createdAt") ?? 0, 0, 0, 0),
        _ => throw new FileRefusedException("The backup is damaged at line 1."),
    };
}
