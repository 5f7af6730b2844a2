using Tracker.Background.History;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Collecting;

/// <param name="Owner">Whose the figures are that name no account. Null while nobody is known to be signed in.</param>
public sealed record IntakeContext(AccountRef? Owner, UserSettings Settings);

/// <summary>Stores a feature's own part of some findings, after their posts and accounts.</summary>
public interface IIntakeStep
{
    Task Take(StoredHistory history, Findings findings, IntakeContext context);
}
