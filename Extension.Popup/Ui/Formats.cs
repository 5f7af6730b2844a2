using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Ui;

/// <summary>
/// Numbers and dates in the browser's locale. Unknown is a dash, and ≈ marks digits that claim more than is known.
/// </summary>
public static class Formats
{
    public const string Unknown = "—";

    private static readonly NumberFormat Whole = new([], new() { MaximumFractionDigits = 0 });
    private static readonly NumberFormat Compact = new([], new() { Notation = "compact", MaximumFractionDigits = 1 });
    private static readonly NumberFormat Hundredths = new(
        [],
        new()
        {
            Style = "percent",
            MinimumFractionDigits = 2,
            MaximumFractionDigits = 2,
        }
    );
    private static readonly NumberFormat TenthsOfPercent = new(
        [],
        new()
        {
            Style = "percent",
            MinimumFractionDigits = 1,
            MaximumFractionDigits = 1,
        }
    );
    private static readonly NumberFormat ShortPercent = new([], new() { Style = "percent", MaximumFractionDigits = 1 });
    private static readonly NumberFormat OneDecimal = new(
        [],
        new() { MinimumFractionDigits = 1, MaximumFractionDigits = 1 }
    );
    private static readonly NumberFormat TwoDecimals = new(
        [],
        new() { MinimumFractionDigits = 2, MaximumFractionDigits = 2 }
    );
    private static readonly NumberFormat Ticks = new([], new() { Notation = "compact", MaximumSignificantDigits = 5 });
    private static readonly Dictionary<string, NumberFormat> Units = [];
    private static readonly DateTimeFormat DateAndTime = new([], new() { DateStyle = "medium", TimeStyle = "short" });
    private static readonly RelativeTimeFormat Relative = new();

    public static string Number(double? value, bool isApproximate = false) => Marked(Whole, value, isApproximate);

    /// <summary>A count with all its digits or, if TikTok rounded it, as TikTok writes it.</summary>
    public static string Stated(double? value, bool isRounded) => isRounded ? Brief(value, isRounded) : Number(value);

    public static string Count(Derived figure) =>
        figure is { IsApproximate: true, Margin: null, Value: not null }
            ? "≈" + Brief(figure.Value)
            : Stated(figure.Value, figure.IsApproximate);

    public static string Engagement(Derived rate) =>
        Marked(rate.IsApproximate ? TenthsOfPercent : Hundredths, rate.Value / 100, rate.IsUnsureOf(0.1));

    public static string Times(Derived multiple) =>
        multiple.Value switch
        {
            null => Unknown,
            < 0.1 => Marked(TwoDecimals, multiple.Value, multiple.IsUnsureOf(0.01)) + "×",
            < 10 => Marked(OneDecimal, multiple.Value, multiple.IsUnsureOf(0.1)) + "×",
            _ => Marked(Whole, multiple.Value, multiple.IsUnsureOf(1)) + "×",
        };

    public static string Times(double multiple) => Times(new Derived(multiple, 0, false));

    public static string Tenths(double? value) => Marked(OneDecimal, value, false);

    public static string Share(double fraction) => ShortPercent.Format(fraction);

    public static string Tick(double value) => Ticks.Format(value);

    public static string PerHour(Speed speed) =>
        Say("{views}/h", Marked(Math.Abs(speed.PerHour) < 10 ? OneDecimal : Whole, speed.PerHour, speed.IsApproximate));

    public static string Duration(double? seconds) =>
        seconds switch
        {
            null => Unknown,
            < 120 => InUnit(seconds.Value, "second"),
            < 7200 => InUnit(seconds.Value / 60, "minute"),
            _ => InUnit(seconds.Value / 3600, "hour"),
        };

    public static string Age(Duration age) =>
        age.TotalDays < 2 ? InUnit(age.TotalHours, "hour") : InUnit(age.TotalDays, "day");

    public static string DayCount(int days) => InUnit(days, "day");

    public static string DaysKnown(int known, int days) =>
        Say("{known} of {duration} known", Number(known), DayCount(days));

    public static string Bytes(double bytes) =>
        bytes is > 0 and < 1e5 ? InUnit(Math.Ceiling(bytes / 1000), "kilobyte") : InUnit(bytes / 1e6, "megabyte");

    /// <summary>Short from 10,000 on, which says by itself that digits are left out.</summary>
    public static string Brief(double? value, bool isRounded = false)
    {
        var isShort =
            Math.Abs(value ?? 0) >= 10_000 && Compact.FormatToParts(value ?? 0).Any(part => part.Type == "compact");

        // German and others have no short form for thousands.
        return isShort ? Marked(Compact, value, false) : Number(value, isRounded);
    }

    public static string Rate(double? percent, bool isApproximate = false) =>
        Marked(Hundredths, percent / 100, isApproximate);

    public static string Posts(int count) => SayCounted(count, "{count} post", "{count} posts");

    public static string OfPosts(int count) => SayCounted(count, "of {count} post", "of {count} posts");

    public static string OfLatestPosts(int count) =>
        SayCounted(count, "of the latest {count} post", "of the latest {count} posts");

    public static string Accounts(int count) => SayCounted(count, "{count} account", "{count} accounts");

    public static string PartOf(int part, int total) => Say("{part} of {total}", Number(part), Number(total));

    public static string Views(Video post) => Say("{views} views", Brief(post.Views, post.HasRoundedViews()));

    public static string Moment(Moment at) => DateAndTime.Format(at);

    public static string Ago(Moment at) =>
        (Globals.Now - at) switch
        {
            { TotalMinutes: < 1 } => Relative.Format(0, "second"),
            { TotalHours: < 1 } age => Relative.Format(-Math.Floor(age.TotalMinutes), "minute"),
            { TotalDays: < 1 } age => Relative.Format(-Math.Floor(age.TotalHours), "hour"),
            var age => Relative.Format(-Math.Floor(age.TotalDays), "day"),
        };

    public static string Name(Account account) =>
        account switch
        {
            { Handle: { } handle } => "@" + handle,
            { Id: { } id } => Say("Account {id}", id),
            _ => Say("Unknown account"),
        };

    public static string Handle(string? handle) => handle is null ? Say("Unknown account") : "@" + handle;

    public static string Caption(Video post) =>
        post.Caption switch
        {
            null => Say("Caption not collected"),
            "" => Say("No caption"),
            var caption => caption,
        };

    public static string Marked(NumberFormat format, double? value, bool isApproximate) =>
        value is { } known ? (isApproximate ? "≈" : "") + format.Format(known) : Unknown;

    private static string InUnit(double value, string unit)
    {
        if (!Units.TryGetValue(unit, out var format))
        {
            Units[unit] = format = new(
                [],
                new()
                {
                    Style = "unit",
                    Unit = unit,
                    MaximumFractionDigits = 1,
                }
            );
        }
        return format.Format(value);
    }
}
