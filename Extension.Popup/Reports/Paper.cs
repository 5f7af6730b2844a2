using Tracker.Browser.Bindings;

namespace Tracker.Views.Reports;

/// <summary>A report before it becomes a file.</summary>
/// <param name="FileName">English in every language, without the date and the extension.</param>
/// <param name="Kind">As in “Media kit”.</param>
public sealed record Paper(string FileName, string Kind, string Title, string Subtitle, View?[] Content)
{
    /// <summary>What a reader needs to judge the figures.</summary>
    public string[] Notes { get; init; } = [];
}
