using Transpiler.Interop;

namespace Tracker.Metrics.Messaging;

/// <summary>A message, tied to the type of its reply.</summary>
public interface IRequest<TReply>
    where TReply : class
{
    string Type { get; }
}

/// <summary>
/// The <c>type</c> of a request to the worker. A handler that answers it with another reply does not compile.
/// </summary>
public readonly record struct RequestName<TRequest, TReply>(string Text)
    where TRequest : IRequest<TReply>
    where TReply : class;

/// <summary>The empty reply.</summary>
[ObjectLiteral]
public sealed record Done;

/// <summary>The reply to any request that was refused or failed.</summary>
[ObjectLiteral]
public sealed record Refusal(string Error);

/// <summary>Sends requests to the service worker.</summary>
public interface IBackground
{
    /// <summary>True in a content script that has outlived its extension.</summary>
    bool IsGone { get; }

    /// <summary>Throws with the worker's reason when it refuses.</summary>
    /// <param name="attachment">A long text, which crosses as it is.</param>
    Task<TReply> Ask<TReply>(IRequest<TReply> request, object? attachment = null)
        where TReply : class;
}
