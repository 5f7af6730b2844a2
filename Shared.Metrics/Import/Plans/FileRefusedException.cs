namespace Tracker.Metrics.Import.Plans;

/// <summary>A file that cannot be taken. The message names the cause.</summary>
public sealed class FileRefusedException(string reason) : Exception(reason)
{
    /// <summary>Set for a table that another choice of columns may make readable.</summary>
    public ColumnMapping? Mapping { get; init; }
}
