using Microsoft.Playwright;
using Tracker.Harness.Browsing;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;

namespace Tracker.Harness.Checking;

/// <summary>Opens a profile, and names the sources that should give counts there and do not.</summary>
public static class Canary
{
    private const string UsualProfile = TikTokAddress.Origin + "/@tiktok";

    private static readonly string[] Expected = ["Page data", "Profile post list", "Profile header", "Profile grid"];

    /// <param name="url">A profile on TikTok, or on a stand-in that serves HTTPS on loopback.</param>
    public static async Task Run(string? url, int patienceSeconds = 30)
    {
        if (
            !Uri.TryCreate(url ?? UsualProfile, UriKind.Absolute, out var address)
            || !TikTokAddress.Parse(address.AbsolutePath).IsProfile
            || !(address.IsLoopback || address.Host == "www.tiktok.com")
        )
        {
            throw new InvalidOperationException($"'{url}' is not the address of a profile, such as {UsualProfile}.");
        }

        var profile = Directory.CreateTempSubdirectory("tracker-canary-");
        try
        {
            await using var browser = await ExtensionBrowser.Launch(
                profile.FullName,
                address.IsLoopback ? address.Port : null,
                Chromium.HasDisplay && !address.IsLoopback
            );
            await Check(browser, TikTokAddress.Origin + address.PathAndQuery, patienceSeconds);
            Console.WriteLine($"All sources match: {string.Join(", ", Expected)}.");
        }
        catch (Exception failure) when (failure is PlaywrightException or TimeoutException)
        {
            throw new InvalidOperationException(
                $"The profile could not be opened: {failure.Message.Split('\n')[0]}",
                failure
            );
        }
        finally
        {
            profile.Delete(recursive: true);
        }
    }

    private static async Task Check(ExtensionBrowser browser, string url, int patienceSeconds)
    {
        await browser.Messenger();
        await browser.Open(url);
        var state = await Waiting.Until(
            async () => (await browser.DescribeTabs()).FirstOrDefault(),
            found => found is not null && !Expected.Except(found.Matched).Any(),
            patienceSeconds
        );
        var failed = (await browser.Ask(new GetStatus()))
            .Notices.Where(notice => notice.Kind == Notice.Changed)
            .Select(notice => notice.Source);
        if (Expected.Except(state?.Matched ?? []).Union(failed).ToList() is { Count: > 0 } unmatched)
        {
            throw new InvalidOperationException(
                state?.Obstacle is { } kind
                    ? $"Nothing could be checked. {NoticeTexts.Of(new(kind, null, null, Moment.Epoch)).Title}."
                    : $"These sources no longer match: {string.Join(", ", unmatched)}."
            );
        }
    }
}
