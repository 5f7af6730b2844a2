using System.Drawing;

namespace Tracker.Harness.StandIn;

/// <summary>A picture of a pot for each post, at a signed address on one of TikTok's image hosts.</summary>
public static class MadeUpCovers
{
    public const string Path = "/made-up/cover.image";
    public const string Signature = "made-up-signature";

    private const int Width = 240;
    private const int Height = 320;
    private const int HeaderBytes = 54;

    private static readonly Color[] Walls =
    [
        .. new[] { 0xe9dcc9, 0xcfd8d2, 0xe8cfc0, 0xc9d3e0, 0x3d4247, 0xd9d2b0 }.Select(Color.FromArgb),
    ];
    private static readonly Color[] Glazes =
    [
        .. new[] { 0xb5573a, 0x2f6f73, 0x27406b, 0xd49a3a, 0x6b7f4e, 0xf4efe6, 0x8a4f63 }.Select(Color.FromArgb),
    ];

    public static string AddressOf(string postId) =>
        $"https://p16-common-sign.tiktokcdn-eu.com{Path}?post={postId}&x-signature={Signature}";

    public static void Serve(StandInServer server) => server.Route(Path, context =>
        {
            context.Response.ContentType = "image/bmp";
            return context.Response.Body.WriteAsync(Bitmap(context.Request.Query["post"]!)).AsTask();
        });

    private static byte[] Bitmap(string postId)
    {
        var random = new Random(postId.Aggregate(7, (hash, digit) => unchecked(hash * 31 + digit)));
        var pot = new Pot(
            Walls[random.Next(Walls.Length)],
            Glazes[random.Next(Glazes.Length)],
            0.6 + random.NextDouble() * 0.25,
            2 + random.NextDouble() * 4
        );
        using var file = new MemoryStream();
        using var writer = new BinaryWriter(file);
        writer.Write("BM"u8);

        // The file's size, where its pixels begin, and a header for one plane of 24 bits.
        int[] header =
        [
            HeaderBytes + Width * Height * 3,
            0,
            HeaderBytes,
            40,
            Width,
            Height,
            1 + (24 << 16),
            0,
            0,
            0,
            0,
            0,
            0,
        ];
        Array.ForEach(header, writer.Write);
        for (var pixel = 0; pixel < Width * Height; pixel++)
        {
            var (color, light) = pot.At(
                across: (double)(pixel % Width) / Width - 0.5,
                up: (double)(pixel / Width) / Height
            );
            writer.Write([(byte)(color.B * light), (byte)(color.G * light), (byte)(color.R * light)]);
        }

        return file.ToArray();
    }

    private sealed record Pot(Color Wall, Color Glaze, double Rim, double Curviness)
    {
        private const double Foot = 0.18;
        private const double TableEdge = 0.27;

        public (Color Color, double Light) At(double across, double up)
        {
            var radius = 0.19 + 0.12 * Math.Sin((up - Foot) / (Rim - Foot) * Curviness);
            var isPot = up > Foot && up < Rim && Math.Abs(across) < radius;
            return isPot
                ? (Glaze, 0.7 + 0.3 * Math.Cos((across / radius + 0.35) * 1.3))
                : (Wall, up < TableEdge ? 0.8 : 1 - up / 12);
        }
    }
}
