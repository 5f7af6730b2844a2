using System.Text.RegularExpressions;
using Transpiler.Interop;

namespace Transpiler.Rules;

/// <summary>Gives symbols JavaScript names that collide neither with each other nor with a global.</summary>
internal sealed partial class Names
{
    private const string Keywords =
        "arguments await break case catch class const continue debugger default delete do else enum eval export "
        + "extends false finally for function if implements import in instanceof interface let new null package "
        + "private protected public return static super switch this throw true try typeof undefined var void while "
        + "with yield Array BigInt Infinity Map Math NaN Number Object Promise Reflect RegExp Set String Symbol "
        + "TypeError";

    private readonly HashSet<string> _taken = [.. Keywords.Split(' ')];
    private readonly Dictionary<ISymbol, string> _topLevel = new(SymbolEqualityComparer.Default);

    public Names(IReadOnlyList<INamedTypeSymbol> types)
    {
        foreach (var external in types.Where(type => type.IsExternal()))
            _taken.UnionWith(GlobalsOf(external));
        foreach (var type in types.Where(type => !type.IsExternal()))
        {
            var name = _topLevel[type] = Claim(type.IsExtension ? type.ContainingType.Name : type.Name, _taken);
            var wanted = new HashSet<string>();
            foreach (
                var member in type.WrittenMembers().Union(type.InstanceConstructors, SymbolEqualityComparer.Default)
            )
            {
                var plain = $"{name}_{MemberNames.Spelled(member)}";
                _topLevel[member] = Claim(wanted.Add(plain) ? plain : plain + MemberNames.Signature(member), _taken);
            }
        }
    }

    /// <summary>The name of the member on an instance, or among the static fields of its type.</summary>
    public static string OfMember(ISymbol member) => MemberNames.Of(member);

    public static string OfExternalType(ITypeSymbol type) => type.TextOf<NameAttribute>() ?? type.Name;

    /// <summary>The name of a class, or of a member that is emitted as a function of its own.</summary>
    public string TopLevel(ISymbol symbol) => _topLevel[symbol.OriginalDefinition];

    public string ClaimLocal(string wanted, HashSet<string> locals) =>
        Claim(_taken.Contains(wanted) ? wanted + "$" : wanted, locals);

    private static string Claim(string wanted, HashSet<string> taken)
    {
        var name = wanted;
        for (var suffix = 2; !taken.Add(name); suffix++)
            name = $"{wanted}${suffix}";
        return name;
    }

    private static IEnumerable<string> GlobalsOf(INamedTypeSymbol external)
    {
        var members = external.WrittenMembers().ToList();
        var code = members.Select(member => member.TextOf<TemplateAttribute>() ?? "").Append(OfExternalType(external));
        if (external.Has<GlobalMethodsAttribute>() || external.Has<ImportAttribute>())
            code = code.Concat(members.Select(OfMember));
        return code.SelectMany(text => FreeIdentifier().Matches(text)).Select(match => match.Value);
    }

    [GeneratedRegex(@"(?<![\w$.{'])[A-Za-z_]\w*")]
    private static partial Regex FreeIdentifier();
}
