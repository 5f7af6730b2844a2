using Transpiler;

const string Usage = "usage: Transpiler <output folder> <source folder>... [<entry name>=<Namespace.Type.Method>]...";

if (args.Length < 2)
{
    Console.Error.WriteLine(Usage);
    return 2;
}

var folders = args.Skip(1).Where(argument => !argument.Contains('=')).ToList();
if (folders.Find(folder => !Directory.Exists(folder)) is { } missing)
{
    Console.Error.WriteLine($"Transpiler : error TR0002: The source folder '{missing}' does not exist.");
    return 2;
}

var entries = args.Skip(1)
    .Select(argument => argument.Split('=', 2))
    .Where(parts => parts.Length == 2)
    .Select(parts => new EntryPoint(parts[0], parts[1]));
var translation = Translator.Translate(folders.SelectMany(SourceFile.ReadFolder), entries);
foreach (var error in translation.Errors)
    Console.Error.WriteLine(error);
if (translation.Errors.Count > 0)
    return 1;

translation.WriteTo(args[0]);
return 0;
