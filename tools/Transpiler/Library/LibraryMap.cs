using Transpiler.Library.Tables;
using Transpiler.Rules;

namespace Transpiler.Library;

/// <summary>Finds the template of a .NET library member. Placeholders explains templates.</summary>
internal static class LibraryMap
{
    private static readonly Dictionary<string, string> All = new([
        .. TextMembers.Strings,
        .. TextMembers.Characters,
        .. TextMembers.Builders,
        .. NumberMembers.Arithmetic,
        .. NumberMembers.Conversions,
        .. ListMembers.Arrays,
        .. ListMembers.Lists,
        .. ListMembers.Queues,
        .. KeyedMembers.Dictionaries,
        .. KeyedMembers.Sets,
        .. LinqMembers.Operators,
        .. LinqMembers.Groups,
        .. RegexMembers.Table,
        .. TaskMembers.Table,
        .. LanguageMembers.Table,
        .. ExceptionMembers.Table,
    ]);

    public static IEnumerable<string> Signatures => All.Keys;

    public static (string Signature, string Template) Find(ISymbol member, IOperation at)
    {
        var signature = Signature.Of(member);
        var options = new Options(member, at);
        if (options.IgnoresCase)
            signature += " ignoring case";
        else if (options.Comparer is not null && All.ContainsKey($"{signature} with a comparer"))
            signature += " with a comparer";
        else if (options.SplitsPlainly && All.ContainsKey($"{signature} without options"))
            signature += " without options";

        return All.TryGetValue(signature, out var template) && options.AreHonouredBy(template)
            ? (signature, template)
            : throw new RefusalException(at, $"'{signature}'", Alternative(member));
    }

    private static Advice Alternative(ISymbol member)
    {
        var prefix = $"{member.ContainingType.Name}.{member.Name}(";
        var overloads = All.Keys.Where(signature => signature.StartsWith(prefix, StringComparison.Ordinal));
        var choices = string.Join(" or ", overloads.Where(signature => signature.EndsWith(')')));
        return member.Name switch
        {
            _ when choices.Length > 0 => LibraryAdvice.UseOverload.With(choices),
            "Result" or "Wait" or "GetAwaiter" or "WaitAll" or "ContinueWith" => LibraryAdvice.Await,
            _ => LibraryAdvice.WriteItYourself,
        };
    }
}
