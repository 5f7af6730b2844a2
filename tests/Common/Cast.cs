using Tracker.Harness.StandIn;

namespace Tracker.Tests;

/// <summary>The made-up accounts and post ids that tests share.</summary>
internal static class Cast
{
    public const string PostA = "7281986300348026145";
    public const string PostB = "7281986300348026146";
    public const string PostC = "7281986300348026147";

    public static readonly MadeUpAccount Kiln = new("6900000000000000001", "kiln.room");
    public static readonly MadeUpAccount Loom = new("6900000000000000002", "loom.room");
}
