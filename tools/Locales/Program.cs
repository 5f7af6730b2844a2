using Tracker.Locales;

if (args is not [("build" or "renew") and var task, var folder, var output, .. var projects])
{
    await Console.Error.WriteLineAsync("usage: Locales build|renew <catalogues> <output folder> <source folder>...");
    return 2;
}

var texts = SourceTexts.InFolders(projects);
var catalogues = new Catalogues(folder);
if (task == "renew")
    catalogues.Renew(texts.Found);

List<string> problems = [.. texts.Problems, .. catalogues.Problems(texts.Found)];
foreach (var problem in problems)
    await Console.Error.WriteLineAsync(problem);
if (problems.Count == 0)
    catalogues.WriteForBrowser(output, texts.Found);
return problems.Count == 0 ? 0 : 1;
