using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
public class EventTarget
{
    public extern void AddEventListener(string type, Action<Event> listener, bool capture = false);

    public extern bool DispatchEvent(Event dispatched);
}

[External]
public class Event
{
    public extern EventTarget Target { get; }

    [Template("[...{this}.dataTransfer.files]")]
    public extern PickedFile[] DroppedFiles { get; }

    public extern bool IsTrusted { get; }

    public extern string? Key { get; }

    public extern bool ShiftKey { get; }

    /// <summary>Of an error or an unhandled rejection.</summary>
    [Template("{this}.error ?? {this}.reason")]
    public extern Exception? Failure { get; }

    public extern void PreventDefault();
}

[External]
public sealed class CustomEvent : Event
{
    [Template("new CustomEvent({type}, { detail: {detail}, cancelable: true })")]
    public extern CustomEvent(string type, object? detail);

    public extern JsonValue? Detail { get; }
}

[External]
public class Node : EventTarget
{
    public extern string TextContent { get; set; }

    public extern Element? ParentElement { get; }

    public extern Node? NextSibling { get; }

    public extern bool IsConnected { get; }

    public extern void Append(Node child);

    public extern Element? QuerySelector(string selector);

    [Template("[...{this}.querySelectorAll({selector})]")]
    public extern Element[] QuerySelectorAll(string selector);
}

[External]
public class Element : Node
{
    public extern string Id { get; }

    public extern Style Style { get; }

    /// <summary>From the top of the window.</summary>
    [Template("{this}.getBoundingClientRect().bottom")]
    public extern double Bottom { get; }

    public extern double ClientWidth { get; }

    public extern double ScrollTop { get; set; }

    [Name("innerHTML")]
    public extern string Markup { get; }

    public extern string? GetAttribute(string name);

    public extern void RemoveAttribute(string name);

    public extern void SetAttribute(string name, string value);

    public extern Element? Closest(string selector);

    public extern bool Matches(string selector);

    public extern bool CheckVisibility();

    public extern void Before(Node sibling);

    public extern void Remove();

    [Template("{this}.scrollIntoView({ block: 'nearest', inline: 'center' })")]
    public extern void ScrollIntoView();

    public extern void Click();

    [Template("{this}.focus({ preventScroll: true })")]
    public extern void Focus();

    [Template("{this}.attachShadow({ mode: 'open' })")]
    public extern ShadowRoot AttachOpenShadow();
}

/// <summary>An input or a select.</summary>
[External]
public sealed class FormControl : Element
{
    public extern string Value { get; set; }

    [Template("[...{this}.files]")]
    public extern PickedFile[] Files { get; }

    public extern bool Checked { get; }

    public extern int SelectedIndex { get; }

    public extern double ValueAsNumber { get; }

    public extern bool ReportValidity();
}

[External]
public sealed class Dialog : Element
{
    public extern void ShowModal();

    public extern void Close();
}

[External]
public sealed class HtmlDocument : Node
{
    public extern Element DocumentElement { get; }

    public extern string ReadyState { get; }

    public extern bool Hidden { get; }

    public extern string Title { get; set; }

    public extern Element? GetElementById(string id);

    public extern Element CreateElement(string tag);
}

[External]
public sealed class MutationObserver
{
    public extern MutationObserver(Action<MutationRecord[]> changed);

    public extern void Observe(Node target, MutationObserverOptions options);

    public extern void Disconnect();
}

[ObjectLiteral]
public sealed record MutationObserverOptions(
    bool Subtree,
    bool ChildList,
    bool CharacterData,
    string[] AttributeFilter
);

[External]
public sealed class MutationRecord
{
    public extern Node Target { get; }

    public extern IEnumerable<Node> AddedNodes { get; }
}
