using Tracker.Browser.Bindings;

namespace Tracker.Views.Ui;

/// <summary>An address within the dashboard, such as <c>#posts?account=id:1&amp;sort=likes</c>.</summary>
public sealed class Route(string view, IReadOnlyList<(string Name, string Value)> parameters)
{
    public static Route Current => Parse(Globals.Location.Hash);

    public string View => view;

    public string Hash
    {
        get
        {
            var pairs = parameters.Select(pair => $"{pair.Name}={Uri.EscapeDataString(pair.Value)}");
            return parameters.Count == 0 ? $"#{view}" : $"#{view}?{string.Join("&", pairs)}";
        }
    }

    /// <summary>Works from the popup and the side panel too.</summary>
    public string Link => "dashboard.html" + Hash;

    public static Route To(string view, string? account = null) => new Route(view, []).With("account", account);

    public static Route ToPost(string id) => To("post").With("id", id);

    public static Route ToTopic(string key) => To("topics").With("topic", key);

    public string? Get(string name) =>
        parameters.Where(parameter => parameter.Name == name).Select(parameter => parameter.Value).FirstOrDefault();

    /// <summary>Null or an empty value removes the parameter.</summary>
    public Route With(string name, string? value)
    {
        var others = parameters.Where(parameter => parameter.Name != name).ToList();
        return new(view, value is null or "" ? others : [.. others, (name, value)]);
    }

    public void Go() => Globals.Location.Hash = Hash;

    private static Route Parse(string hash)
    {
        var address = Url.Parse("https://route.invalid/" + (hash.StartsWith('#') ? hash[1..] : hash));
        return new(address?.Pathname[1..] ?? "", [.. address?.SearchParams ?? []]);
    }
}
