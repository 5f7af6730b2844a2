using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;

namespace Tracker.Views.Adapters;

/// <summary>Hands a file to the browser as a download.</summary>
public static class FileSaver
{
    private static Duration KeepLink => Duration.FromMinutes(1);

    /// <summary>Returns the address that the download is made from.</summary>
    public static string Save(Blob file, string name)
    {
        var url = Url.CreateObjectUrl(file);
        var link = Globals.Document.CreateElement("a");
        link.SetAttribute("href", url);
        link.SetAttribute("download", name);
        link.Click();
        Globals.SetTimeout(() => Url.RevokeObjectUrl(url), KeepLink);
        return url;
    }
}
