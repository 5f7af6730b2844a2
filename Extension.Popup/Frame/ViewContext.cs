using Tracker.Metrics.Accounts;
using Tracker.Metrics.Settings;
using Tracker.Views.Ui;

namespace Tracker.Views.Frame;

/// <summary>What every view is told.</summary>
/// <param name="Account">Null for all accounts, or when none is tracked.</param>
public sealed record ViewContext(Route Route, UserSettings Settings, Account[] Accounts, Account? Account)
{
    /// <summary>The side panel's address never changes, so nothing in it can be chosen by one.</summary>
    public bool IsInSidePanel { get; init; }
}
