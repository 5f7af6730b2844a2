using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Readers.Public;

/// <summary>Tells why TikTok answered without a post or an account. One code stands for several reasons.</summary>
public static class Unavailability
{
    private const double NoSuchAccount = 10221;
    private const double PrivateAccount = 10222;

    // A post can have several reasons at once. The first that matches counts.
    private static readonly (string Reason, string State)[] Reasons =
    [
        ("status_deleted", States.Deleted),
        ("item doesn't exist", States.Deleted),
        ("status_self_see", States.Private),
        ("status_friend_see", States.Private),
        ("author_secret", States.Private),
        ("item_privacy_authorization", States.Private),
        ("status_reviewing", States.InReview),
        ("status_audit_not_pass", States.Restricted),
        ("person_geo_fencing", States.Restricted),
        ("cross_border_violation", States.Restricted),
        ("cross_border_violation_ur", States.Restricted),
    ];

    public static bool IsItsCode(double code) => StateByCode(code) is not null;

    public static Absence? OfPost(string? id, double? code, string? message)
    {
        if (id is null || StateByCode(code) is not { } byCode)
            return null;

        var given = (message ?? "").Replace("&", ",").Split(',').Select(reason => reason.Trim()).ToList();
        var state = Reasons
            .Where(known => given.Contains(known.Reason))
            .Select(known => known.State)
            .FirstOrDefault(byCode);
        return new(id, null, state) { IsOfWholeAccount = code == PrivateAccount };
    }

    public static Absence? OfAccount(AccountRef? account, double? code) =>
        (account, code) switch
        {
            (not null, NoSuchAccount) => new(null, account, States.Deleted),
            (not null, PrivateAccount) => new(null, account, States.Private),
            _ => null,
        };

    private static string? StateByCode(double? code) =>
        code switch
        {
            10216 or PrivateAccount => States.Private,
            10231 => States.Restricted,
            10204 or 10215 or NoSuchAccount or 100002 => States.Unexplained,
            _ => null,
        };
}
