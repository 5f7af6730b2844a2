namespace Tracker.Background.Adapters;

/// <summary>Saves a backup to the Downloads folder, or throws with the reason.</summary>
public interface IBackupFolder
{
    /// <summary>False when the user cancelled it.</summary>
    Task<bool> Save();
}
