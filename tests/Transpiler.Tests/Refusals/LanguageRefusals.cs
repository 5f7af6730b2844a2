using static Transpiler.Tests.Refusals.Refusal;

namespace Transpiler.Tests.Refusals;

internal static class LanguageRefusals
{
    public static IEnumerable<Refusal> All => [.. Statements, .. Conversions, .. Types, .. Members];

    private static Refusal[] Statements =>
        [
            Statement("«again: if (n++ < 3) goto again;→while (n++ < 3) { }»", "Use a loop"),
            Statement("var name = «typeof(Key).Name→nameof(Key)»;", "'nameof'"),
            Statement("«unsafe { n = sizeof(Mood) + sizeof((int, int)); }→n = 12;»", "Use variables"),
            Statement("\n«#if DEBUG\nn++;\n#endif→const bool Debug = true; if (Debug) n++;»\n", "test a constant"),
            Statement("var m = 0; ref var r = ref n; «r→ref var other» = ref m;", "another ref variable"),
            Statement(
                "for (; n is var m && m < 3; n++) { «→var copy = m;» Func<int> read = () => «m→copy»; }",
                "Copy it to a variable"
            ),
            Statement(
                "try { try { } finally { n++; } } catch (Exception) «when (n > 0) {→{ if (n <= 0) throw;» }",
                "rethrow"
            ),
            Statement(
                "await «new Later()→Task.CompletedTask»;",
                "Await a Task",
                "[External] class Later : System.Runtime.CompilerServices.INotifyCompletion {"
                    + " public extern Later GetAwaiter();"
                    + " public extern bool IsCompleted { get; } public extern void GetResult();"
                    + " public extern void OnCompleted(Action next); }"
            ),
            Statement(
                "foreach (var item in new Bag()) { }",
                "Implement IEnumerable<T>",
                "class Bag «→: IEnumerable<int>» { public IEnumerator<int> GetEnumerator() { yield return 1; }"
                    + " «→System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator()"
                    + " => GetEnumerator();» }"
            ),
            Statement(
                "Bag bag = «[1]→new() { 1 }»;",
                "collection initialiser",
                "class Bag : IEnumerable<int> { public void Add(int item) { }"
                    + " public IEnumerator<int> GetEnumerator() { yield break; }"
                    + " System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator()"
                    + " => GetEnumerator(); }"
            ),
            Statement(
                "«new Pair(1, 2).Deconstruct(out var a, out var b)→var (a, b) = new Pair(1, 2)»;",
                "as an assignment"
            ),
            Statement("var isPair = «anything is (1, 2)→anything is Pair { A: 1, B: 2 }»;", "Read its properties"),
            Statement(
                "«More.Go(text)→text.Go()»;",
                "on its receiver",
                "static class More { extension(string text) { public void Go() { } } }"
            ),
            Statement("«anything += text→anything = text + text»;", "separately"),
            Statement(
                "var both = new Fact() «&&→&» new Fact();",
                "the operator &",
                "class Fact { public static Fact operator &(Fact a, Fact b) => a;"
                    + " public static bool operator true(Fact a) => true;"
                    + " public static bool operator false(Fact a) => false; }"
            ),
            Statement(
                "var made = new Outer { Inner = «→new() »{ Size = 1 } };",
                "Assign a new value",
                "class Outer { public Inner Inner; } struct Inner { public int Size; }"
            ),
            Statement("var m = 0; «(n > 0 ? ref n : ref m) = 1;→if (n > 0) n = 1; else m = 1;»", "Use 'if'"),
        ];

    private static Refusal[] Conversions =>
        [
            Statement("anything = «→await »Task.FromResult(text);", "await the task"),
            Statement("«object[]→IReadOnlyList<object>» all = new string[1];", "IReadOnlyList"),
            Statement(
                "anything = new Moment(1)«→.UnixMs»;",
                "its properties",
                "readonly record struct Moment(double UnixMs);"
            ),
            Statement(
                "«ISized→Size» sized = new Size();",
                "in its own type",
                "interface ISized; struct Size : ISized;"
            ),
            Statement(
                "«object→int» boxed = n; Send(boxed); static void Send(«object→int» value) => Js.Post(value);",
                "in its own type",
                "[External] static class Js { public static extern void Post(object value); }"
            ),
            Statement("var isList = anything is «List<int>→Key»;", "known at run time"),
            Statement("var isPlain = anything is «Plain→string»;", "known at run time"),
        ];

    private static Refusal[] Types =>
        [
            Statement("var half = «0.5f→0.5»;", "Use double"),
            Statement("«byte→int» small = 1;", "Use int"),
            Statement(
                "«DateTime→Moment» now = default;",
                "around a number",
                "readonly record struct Moment(double UnixMs);"
            ),
            Statement("var grid = «new int[2, 2]→new int[2][]»;", "an array"),
            Statement("var nested = Task.FromResult(«→await »Task.FromResult(1));", "await the task"),
            Statement(
                "var many = «→new Many»(1, 2, 3, 4, 5, 6, 7, 8);",
                "Declare a record",
                "record Many(int A, int B, int C, int D, int E, int F, int G, int H);"
            ),
            Statement("«Index→int» at = 0; new List<int>()[at] = 1;", "from the start"),
            Statement(
                "n = new Row()[0];",
                "[Template]",
                "[External] class Row { «→[Template(\"{this}[{at}]\")]» public extern int this[int at] { get; } }"
            ),
            Declaration("enum Small «: byte→» { One }", "base type"),
            Declaration("class A<T> { «→} static class A {» static int count; }", "not generic"),
            Declaration(
                "class A : «ICloneable→ICopy» { public object Clone() => this; } interface ICopy { object Clone(); }",
                "of your own"
            ),
            Declaration("class A «: List<int> {→{ List<int> Items { get; } = [];» }", "Hold it in a property"),
            Declaration("class B; [ObjectLiteral] class A «: B {→{ B? Part { get; init; }» }", "Hold it in a property"),
            Declaration(
                "interface I<T> { void Go(T value); } class A : I<int>«, I<string>→» {"
                    + " public void Go(int value) { } public void Go(string value) { } }",
                "one type argument"
            ),
            Declaration("class B(int size = 1); class A() : B«→()»;", "Write the call"),
            Declaration("[ObjectLiteral] record Row(«long→double» Views);", "use double"),
            Declaration("[External] class Api { public extern «long→double» Size(); }", "use double"),
            Declaration("[ObjectLiteral] record Row(int «Then→Next»);", "Rename"),
            Declaration(
                "interface I { int Size { get; } } [ObjectLiteral] class A : I {"
                    + " public int Size «=> 1;→{ get; } = 1;» }",
                "auto-property"
            ),
            Declaration(
                "interface I { int Size { get; } } [ObjectLiteral] class A : I {"
                    + " «[Name(\"length\")]→» public int Size { get; } }",
                "Remove the attribute"
            ),
            Declaration("struct A(int size) { public int Size «=>→{ get; } =» size; }", "Store it"),
        ];

    private static Refusal[] Members =>
        [
            Declaration("«→[External]» class A { extern void Go(); }", "[External]"),
            Declaration("class A { event Action? Changed« { add { } remove { } }→;» }", "Declare an event"),
            Declaration("class A «{ ~A()→: IDisposable { public void Dispose()» { } }", "IDisposable"),
            Declaration("class A { int _size; «ref→» int Size() => «ref→» _size; }", "Return the value"),
            Declaration(
                "class A { «[System.Diagnostics.Conditional(\"A\")] void Log() {→const bool On = true;"
                    + " void Log() { if (!On) return;» } }",
                "test a constant"
            ),
            Declaration(
                "class A { «public void operator +=(int n) { }→public static A operator +(A a, int n) => new();» }",
                "static operator"
            ),
            Declaration(
                "«struct A { public override bool Equals(object? other) => true; }→record struct A;»",
                "Declare a record"
            ),
            Declaration(
                "class A { public override int GetHashCode() => 1; bool Is(A other) => «GetHashCode()"
                    + " == other.GetHashCode()→this == other»; }",
                "Compare the values"
            ),
            Declaration("sealed record A { «public bool Equals(A? other) => true;→» }", "the compiler generates"),
            Declaration(
                "class A«→()» : Exception« { public override string Message => \"a\"; }→(\"a\");»",
                "base constructor"
            ),
            Declaration("class A { public virtual T? Nothing<T>(«→T? none») => «default→none»; }", "as a parameter"),
            Declaration(
                "class B { public virtual void Go() { } } class A : B { Action Later() => «base.Go→() => base.Go()»; }",
                "in a lambda"
            ),
        ];
}
