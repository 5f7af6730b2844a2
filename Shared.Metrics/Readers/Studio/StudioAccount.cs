using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Metrics.Readers.Studio;

/// <summary>
/// Reads who is signed in to Studio. These sources also carry tokens, so only named fields are copied.
/// </summary>
public static class StudioAccount
{
    public static void ReadContext(JsonValue? context, Findings findings)
    {
        var posts = context.At("firstBatchQueryItems");
        if (EmptyReplies.StatusOf(posts) is not null || !EmptyReplies.IsBlank(posts))
            StudioPostList.Read(new(posts, [], findings));

        var user = context.At("commonAppContext").At("user");
        var account = AccountRef.Of(
            user.Id("uid"),
            user.Text("uniqueId") ?? context.At("uploadUserProfile").At("user").Text("unique_id")
        );
        if (findings.Outcome == Outcome.SignedOut)
            return;
        if (account is not null)
            SignIn(account, user.Words("nickName"), findings);
        else if (context.Text("error")?.Contains("authentication failed") == true)
            StudioStatus.RecordSignedOut(findings);
        else
            findings.Outcome = Outcome.NotUnderstood;
    }

    public static void ReadUser(Reply reply)
    {
        var user = reply.Body.At("userBaseInfo").At("UserProfile").At("UserBase");
        if (reply.Body.Number("userId") == 0)
            StudioStatus.RecordSignedOut(reply.Findings);
        if (StudioStatus.RecordFailure(reply.Body, reply.Findings))
            return;

        if (AccountRef.Of(reply.Body.Id("userId") ?? user.Id("Id"), user.Text("UniqId")) is { } account)
            SignIn(account, user.Words("NickName"), reply.Findings);
        else
            reply.Findings.Outcome = Outcome.NotUnderstood;
    }

    public static void ReadFollowCounts(Reply reply)
    {
        var findings = reply.Findings;
        if (StudioStatus.RecordFailure(reply.Body, findings))
            return;

        var followers = reply.Body.At("FollowerCount");
        var following = reply.Body.At("FollowingCount");
        foreach (var id in followers.Names().Where(name => NumericIds.ReadId(name) is not null))
        {
            findings.Accounts.Add(
                new(
                    new(id, null),
                    findings.At,
                    Encounter.Studio,
                    CountArrays.ForAccount(followers.ExactCount(id), following.ExactCount(id))
                )
            );
        }

        if (followers is null)
            findings.Outcome = Outcome.NotUnderstood;
    }

    private static void SignIn(AccountRef account, string? nickname, Findings findings)
    {
        findings.StatedSession = new(account, findings.At);
        findings.Accounts.Add(new(account, findings.At, Encounter.Studio, []) { Nickname = nickname });
    }
}
