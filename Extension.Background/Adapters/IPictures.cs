using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;

namespace Tracker.Background.Adapters;

/// <param name="Picture">A <c>data:</c> address. Null if the host gave no picture.</param>
/// <param name="IsHostBusy">Whether it did not answer, or asked to be left alone.</param>
public sealed record Thumbnail(string? Picture, bool IsHostBusy);

/// <summary>Makes small copies of pictures. It sends no cookies, and follows no redirect.</summary>
public interface IPictures
{
    Task<Thumbnail> Fetch(string url);
}

public sealed class BrowserPictures : IPictures
{
    // The shape of a tile on a profile.
    private const double Width = 192;
    private const double Height = 256;
    private const double Quality = 0.7;
    private const double MostBytes = 10e6;

    private static Duration Patience => Duration.FromSeconds(15);

    public async Task<Thumbnail> Fetch(string url)
    {
        var options = new FetchOptions
        {
            Credentials = "omit",
            Cache = "no-store",
            Redirect = "manual",
            ReferrerPolicy = "no-referrer",
            Signal = Globals.AbortAfter(Patience),
        };
        try
        {
            var response = await Globals.Fetch(url, options);
            return response.Status == 200
                ? new(await SmallCopy(await response.Blob()), IsHostBusy: false)
                : new(null, IsHostBusy: response.Status is 429 or >= 500);
        }
        catch (Exception)
        {
            return new(null, IsHostBusy: true);
        }
    }

    private static async Task<string?> SmallCopy(Blob file)
    {
        if (file.Size > MostBytes || await Decode(file) is not { } picture)
            return null;

        var canvas = new OffscreenCanvas(Width, Height);
        var context = canvas.GetContext();
        var scale = Math.Max(Width / picture.Width, Height / picture.Height);
        var (width, height) = (picture.Width * scale, picture.Height * scale);
        context.ImageSmoothingQuality = "high";
        context.DrawImage(picture, (Width - width) / 2, (Height - height) / 2, width, height);
        picture.Close();
        return await DataAddressOf(await canvas.ConvertToBlob("image/webp", Quality));
    }

    private static async Task<ImageBitmap?> Decode(Blob file)
    {
        try
        {
            return await ImageBitmap.Decode(file);
        }
        catch (Exception)
        {
            // It is no picture, or in a format that the browser lacks.
            return null;
        }
    }

    private static Task<string?> DataAddressOf(Blob file)
    {
        var address = new Deferred<string?>();
        var reader = new FileReader();
        reader.AddEventListener("loadend", _ => address.Resolve(reader.Result));
        reader.ReadAsDataUrl(file);
        return address.Promise;
    }
}
