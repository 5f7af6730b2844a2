using System.Text.RegularExpressions;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Numbers;

namespace Tracker.Views.Diagnostics;

/// <summary>
/// Leads the frames of a stack to the C#, where the source maps are beside the scripts. The store's package has none.
/// </summary>
public sealed class SourcePlaces
{
    private static readonly Regex InProject = new("(?:Shared|Extension)\\.[A-Za-z]+/.*");

    private readonly Dictionary<string, TraceMap?> _maps = [];

    public async Task<LoggedError[]> Resolve(LoggedError[] errors)
    {
        var scripts = errors.SelectMany(error => error.Frames).Select(frame => frame.Split(':')[0]).Distinct();
        foreach (var script in scripts.Where(script => !_maps.ContainsKey(script)))
            _maps[script] = await Load(script);

        return
        [
            .. errors.Select(error =>
                error.Version == ChromeRuntime.Version ? error with { Frames = [.. error.Frames.Select(Place)] } : error
            ),
        ];
    }

    private static async Task<TraceMap?> Load(string script)
    {
        try
        {
            return new(await (await Globals.Fetch(script + ".map", new())).Text());
        }
        catch (Exception)
        {
            return null;
        }
    }

    private string Place(string frame)
    {
        var parts = frame.Split(':');
        if (_maps.GetValueOrDefault(parts[0]) is not { } map)
            return frame;
        var line = Digits.Parse(parts[1]) ?? 1;
        var column = Digits.Parse(parts[2]) ?? 1;
        var place = TraceMapping.OriginalPositionFor(map, new(line, column - 1));
        return place is { Source: { } source } && InProject.Match(source) is { Success: true } path
            ? $"{path.Value}:{place.Line}"
            : frame;
    }
}
