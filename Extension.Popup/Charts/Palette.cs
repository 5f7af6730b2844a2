namespace Tracker.Views.Charts;

/// <summary>Colours that keep a contrast of 3:1 on both the light and the dark card.</summary>
public static class Palette
{
    public const string Main = "#12998f";
    public const string Marks = "#cf7a08";
    public const string Forecast = "#7c6fe8";
    public const string Reference = "#7f8997";

    private static readonly string[] Series =
    [
        Main,
        Marks,
        Forecast,
        "#dd4f7e",
        "#3b86e0",
        "#6f9616",
        "#b45fd0",
        Reference,
    ];

    public static string At(int index) => Series[index % Series.Length];
}
