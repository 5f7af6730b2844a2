namespace Tracker.Background.Messaging;

/// <summary>A request that is wrong in itself. The message tells its sender why.</summary>
public sealed class RefusedException(string reason) : Exception(reason);
