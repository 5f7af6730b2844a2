using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;

namespace Tracker.Harness.Demo;

/// <summary>
/// A made-up pottery account whose counts are a function of time, so that it can be visited on any day.
/// </summary>
public sealed class DemoAccount
{
    public const int AgeDays = 385;

    private static readonly string[] Subjects =
    [
        "a moon jar",
        "forty mugs",
        "a teapot that pours",
        "a salt cellar",
        "the ramen bowls",
        "a lidded jar",
        "tiny vases",
        "a berry colander",
        "the big platter",
    ];
    private static readonly string[] Openings =
    [
        "Throwing",
        "Trimming",
        "Glazing",
        "Unloading the kiln:",
        "What went wrong with",
        "Sixty seconds of",
        "Packing up",
    ];
    private static readonly (string Name, double Lift)[] Tags =
    [
        ("pottery", 1),
        ("ceramics", 0.95),
        ("kilnreveal", 1.9),
        ("asmr", 1.4),
        ("smallbusiness", 0.65),
        ("glaze", 1.1),
    ];
    private static readonly (string Title, double Lift)[] Sounds =
    [
        ("Wheel hum", 1),
        ("Slow morning piano", 1.35),
        ("Rain on the studio roof", 0.8),
        ("Workshop beat", 1.05),
    ];
    private static readonly int[] Hours = [8, 10, 13, 16, 18, 19, 19, 20];

    private readonly List<(MadeUpPost Final, double HalfLifeDays)> _posts = [];
    private readonly MadeUpAccount _start;
    private readonly Moment _born;

    public DemoAccount(int seed, MadeUpAccount start, double typicalViews, double daysBetweenPosts, Moment now)
    {
        _start = start;
        _born = (now.Day - AgeDays).Start;
        var random = new Random(seed);
        for (var day = 0.0; day < AgeDays - 0.5; day += daysBetweenPosts * (0.5 + random.NextDouble()))
            _posts.Add((Invent(random, day, typicalViews), 0.8 + random.NextDouble() * 2));
    }

    public string Handle => _start.Handle;

    public MadeUpAccount At(Moment time)
    {
        var posts = PostsAt(time);
        var gained = posts.Sum(post => post.Views) / 240 + (long)((time - _born).TotalDays * 3);
        return _start with
        {
            Followers = _start.Followers + gained,
            Likes = posts.Sum(post => post.Likes),
            Videos = posts.Count,
        };
    }

    /// <summary>Newest first.</summary>
    public List<MadeUpPost> PostsAt(Moment time) =>
        [
            .. _posts
                .Where(post => post.Final.PublishedAt < time)
                .Select(post => Grown(post.Final, post.HalfLifeDays, time))
                .Reverse(),
        ];

    private static MadeUpPost Grown(MadeUpPost post, double halfLifeDays, Moment time)
    {
        var age = (time - post.PublishedAt).TotalDays;
        // Some posts get a second wave, which their first days do not give away.
        var wave = Math.Pow(post.PostedAt % 100 / 100.0, 3) * 0.4;
        var share = (1 - wave) * age / (age + halfLifeDays) + wave * age * age / (age * age + 150);
        long Share(long final) => (long)(final * share);
        return post with
        {
            Views = Share(post.Views),
            Likes = Share(post.Likes),
            Comments = Share(post.Comments),
            Shares = Share(post.Shares),
            Saves = Share(post.Saves),
        };
    }

    private MadeUpPost Invent(Random random, double day, double typicalViews)
    {
        T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
        var (hour, sound, tags) = (
            Pick(Hours),
            random.Next(Sounds.Length),
            new[] { Pick(Tags), Pick(Tags) }.Distinct().ToList()
        );
        var seconds = random.Next(12) == 0 ? 0 : Pick([9, 14, 22, 27, 38, 52, 75]);
        var luck = Math.Exp(random.NextDouble() + random.NextDouble() - 1) * (random.Next(28) == 0 ? 6 : 1);
        var views =
            typicalViews
            * (0.7 + day / AgeDays * 0.6)
            * luck
            * (hour >= 18 ? 1.4 : 0.85)
            * (seconds is > 15 and < 30 ? 1.25 : 1)
            * Sounds[sound].Lift
            * tags.Average(tag => tag.Lift);
        var likes = views * (0.05 + random.NextDouble() * 0.05);
        var postedAt =
            (long)UnixTime.Of((_born.Day + (int)day).Start + Duration.FromHours(hour)).Seconds + random.Next(3000);
        return new(
            $"{(postedAt << 32) + random.Next()}",
            (long)views,
            (long)likes,
            (long)(likes / 35),
            (long)(likes / 14),
            (long)(likes / 8)
        )
        {
            Caption = $"{Pick(Openings)} {Pick(Subjects)} {string.Join(' ', tags.Select(tag => "#" + tag.Name))}",
            PostedAt = postedAt,
            Seconds = seconds,
            Sound = sound + 1,
            SoundTitle = Sounds[sound].Title,
            OnScreenText = postedAt % 3 == 0 ? "Wait for the last one" : null,
        };
    }
}
