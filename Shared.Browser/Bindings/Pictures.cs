using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
public sealed class ImageBitmap
{
    public extern double Width { get; }

    public extern double Height { get; }

    [Template("createImageBitmap({file})")]
    public static extern Task<ImageBitmap> Decode(Blob file);

    public extern void Close();
}

[External]
public sealed class OffscreenCanvas
{
    public extern OffscreenCanvas(double width, double height);

    [Template("{this}.getContext('2d')")]
    public extern CanvasContext GetContext();

    [Template("{this}.convertToBlob({ type: {type}, quality: {quality} })")]
    public extern Task<Blob> ConvertToBlob(string type, double quality);
}

[External]
public sealed class CanvasContext
{
    public extern string ImageSmoothingQuality { get; set; }

    public extern void DrawImage(ImageBitmap image, double left, double top, double width, double height);
}

[External]
public sealed class FileReader : EventTarget
{
    public extern string? Result { get; }

    [Name("readAsDataURL")]
    public extern void ReadAsDataUrl(Blob file);
}
