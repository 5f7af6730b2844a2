using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Metrics.Covers;

[ObjectLiteral]
public sealed record GetCovers(string[] Ids) : IRequest<CoverList>
{
    public static RequestName<GetCovers, CoverList> Name => new("GET_COVERS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Covers">Those that are kept.</param>
[ObjectLiteral]
public sealed record CoverList(Cover[] Covers);

/// <param name="Picture">A <c>data:</c> address that holds the small copy itself.</param>
[ObjectLiteral]
public sealed record Cover(string Id, string Picture);

[ObjectLiteral]
public sealed record GetCoverStatus : IRequest<CoverStatus>
{
    public static RequestName<GetCoverStatus, CoverStatus> Name => new("GET_COVER_STATUS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="HasAccess">Whether this browser allows requests to TikTok's image hosts.</param>
[ObjectLiteral]
public sealed record CoverStatus(int Covers, double Bytes, double BudgetBytes, bool HasAccess);
