using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;

namespace Tracker.Views.Posts;

/// <summary>Places posts by their date and views, as percentages from the left and from the bottom.</summary>
public sealed class ScatterScale(List<Video> posts)
{
    // In powers of ten, above the highest post and below the lowest.
    private const double Headroom = 0.15;
    private const int MostTicks = 6;

    private readonly double _lowest = posts.Min(post => LogOf(post.Views ?? 0)) - Headroom;
    private readonly double _highest = posts.Max(post => LogOf(post.Views ?? 0)) + Headroom;

    public Moment First { get; } = posts.Min(post => post.PublishedBy());

    public Moment Last { get; } = posts.Max(post => post.PublishedBy());

    public double Left(Moment at) => Last > First ? Tidy((at - First) / (Last - First)) : 50;

    // Views differ a hundredfold within one account, so each step up multiplies them.
    public double Bottom(double views) => Tidy((LogOf(views) - _lowest) / (_highest - _lowest));

    /// <summary>Round numbers of views within the chart, as many as there is room for.</summary>
    public List<double> Ticks()
    {
        List<double> Within(double[] leads, int step) =>
            [
                .. Enumerable
                    .Range(0, 14)
                    .Where(power => power % step == 0)
                    .SelectMany(power => leads.Select(lead => lead * Digits.PowerOfTen(power)))
                    .Where(views => Bottom(views) is >= 0 and <= 100),
            ];

        List<double>[] choices = [Within([1, 2, 3, 5, 7], 1), Within([1, 2, 5], 1), Within([1, 3], 1), Within([1], 1)];
        return choices.FirstOrDefault(ticks => ticks.Count <= MostTicks) ?? Within([1], 2);
    }

    private static double LogOf(double views) => Math.Log10(Math.Max(views, 1));

    private static double Tidy(double share) => Math.Round(share * 1000) / 10;
}
