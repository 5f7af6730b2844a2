using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// TikTok's "Download your data". It also holds messages and contact details, so only the posts' times and likes and
/// the profile's counts are taken. Its posts have no id, and are matched with tracked ones by their time.
/// </summary>
public sealed class DataArchive(string? handle, Count?[] profile, List<(Moment? At, Count? Likes)> posts) : IImport
{
    public Clues Clues => new(handle, null);

    /// <summary>From the sections that were found, in either form of the archive.</summary>
    public static DataArchive Of(List<ArchiveFields> profiles, List<ArchiveFields> posts)
    {
        var handles = profiles.Select(profile => profile.Handle).OfType<string>().Distinct().ToList();
        if (handles.Count > 1)
        {
            throw new FileRefusedException(
                Say("It holds the profiles of several accounts. Import each archive by itself.")
            );
        }
        var counts = profiles.Select(profile => profile.ProfileCounts).FirstOrDefault(known => known.AnyKnown());
        if (handles.Count + posts.Count == 0 && counts is null)
        {
            throw new FileRefusedException(
                Say(
                    "It is TikTok's data archive, but Tracker finds neither posts nor a profile in it. "
                        + "Request it again in English, with Posts and Profile selected."
                )
            );
        }

        return new(handles.FirstOrDefault(), counts ?? [], [.. posts.Select(post => (post.At, post.Likes))]);
    }

    public ImportPlan Plan(ImportContext context)
    {
        var plan = new ImportPlan(Say("TikTok's data archive"), context);
        var account = AccountRef.Of(null, handle);
        foreach (var moment in posts.Select(post => post.At).OfType<Moment>())
            plan.Cover(moment.Day);
        var at = context.StartOf(DayGuesses.OfUndated(plan.Preview.LastDay, context, plan.Preview));
        plan.Preview.MatchesKnownPosts = posts.Count > 0;
        plan.Preview.UsesGivenAccount = account is null;
        if (profile.AnyKnown() || account is not null)
            plan.Add(new AccountObservation(account, at, Encounter.Opened, profile));

        var ids = PostMatching.Match(
            [.. posts.Select(post => post.At)],
            [.. context.KnownPosts.Where(post => post.Account == (account ?? context.Owner)?.Handle)]
        );
        plan.Preview.Rows = posts.Count;
        for (var index = 0; index < posts.Count; index++)
        {
            if (posts[index] is not { At: { } posted, Likes: { } likes })
            {
                plan.Skip(index + 1, Say("It has no date, or no likes."));
            }
            else if (ids[index] is { } id)
            {
                var readAt = Moment.Max(at, Moment.Min(posted, context.Now));
                plan.Add(new PostObservation(id, readAt, Encounter.Opened, account, CountArrays.ForPost(likes: likes)));
            }
            else
            {
                plan.Skip(
                    index + 1,
                    Say(
                        "The archive gives no post ids, and no tracked post has this time. "
                            + "Scroll through your posts in Studio, then import it again."
                    )
                );
            }
        }

        return plan;
    }
}
