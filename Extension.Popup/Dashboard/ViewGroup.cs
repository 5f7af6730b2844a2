using Tracker.Views.Frame;

namespace Tracker.Views.Dashboard;

/// <summary>Views that stand together in the navigation.</summary>
/// <param name="Question">What the user wants to know when they open one. Null for Tracker's own affairs.</param>
public sealed record ViewGroup(string? Question, IView[] Views);
