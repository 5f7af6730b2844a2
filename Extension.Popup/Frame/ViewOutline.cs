namespace Tracker.Views.Frame;

/// <summary>What the dashboard draws around a view: its link in the navigation, its title and its pickers.</summary>
/// <param name="Name">What follows the # in its address.</param>
/// <param name="Icon">Null keeps it out of the navigation.</param>
public sealed record ViewOutline(string Name, string Title, string? Icon = null)
{
    public bool HasAccount { get; init; }

    public bool OffersAllAccounts { get; init; }

    public bool HasPeriod { get; init; }

    public bool OffersCovers { get; init; }

    public bool CountsUnreadAlerts { get; init; }

    /// <summary>It opens even when the database does not.</summary>
    public bool NeedsNoData { get; init; }
}
