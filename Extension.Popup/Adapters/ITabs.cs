using Tracker.Metrics.Collecting;
using Transpiler.Interop;

namespace Tracker.Views.Adapters;

/// <summary>What the active tab shows.</summary>
/// <param name="Account">A handle or an id: the account in the address or, on Studio, the one signed in.</param>
public sealed record TabSubject(string? Account, string? PostId, int? WindowId);

/// <param name="Page">The kind of page, never its address.</param>
/// <param name="State">Null when the tab does not answer.</param>
[ObjectLiteral]
public sealed record TabReport(string Page, TabState? State);

/// <summary>As a bug report names them.</summary>
public static class PageKinds
{
    public const string Studio = "Studio";
    public const string Post = "Post";
    public const string Profile = "Profile";
    public const string Login = "Login";
    public const string Other = "Other";
}

public interface ITabs
{
    Task<TabReport[]> Describe();

    /// <summary>False while the user withholds site access, which hides TikTok's tabs too.</summary>
    Task<bool> MaySeeTikTok();

    Task<TabSubject> Active();

    Task Open(string url);

    /// <summary>Switches to Studio's tab if there is one.</summary>
    Task OpenStudio();

    Task Show(int tabId);

    Task Reload(int tabId);

    Task OpenSidePanel(int windowId);

    /// <summary>Asks for the host of an address. Works only while a click is being handled.</summary>
    Task RequestAccess(string url);
}
