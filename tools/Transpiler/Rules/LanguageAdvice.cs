namespace Transpiler.Rules;

/// <summary>The ways out of each refusal of a declaration, statement or expression.</summary>
internal static class LanguageAdvice
{
    public static readonly Advice BaseEnumOnInt = new("Leave the base type out.");
    public static readonly Advice MoveStaticState = new("Generics are erased: move it to a type that is not generic.");
    public static readonly Advice DeclareInterface = new("Declare an interface of your own.");
    public static readonly Advice HoldInsteadOfDeriving = new("Hold it in a property instead of deriving from it.");
    public static readonly Advice ImplementOnce = new("Implement it for one type argument.");
    public static readonly Advice MoveToExternal = new("Mark the type [External].");
    public static readonly Advice UsePlainEvent = new("Declare an event without 'virtual', 'add' or 'remove'.");
    public static readonly Advice UseDispose = new("Implement IDisposable instead.");
    public static readonly Advice UseRecordEquality = new("Declare a record, which compares by value.");
    public static readonly Advice LeaveToTheCompiler = new("Remove it, and the compiler generates it.");
    public static readonly Advice Rename = new("Rename it.");
    public static readonly Advice RemoveName = new("Remove the attribute.");
    public static readonly Advice UseAutoProperty = new("Plain objects hold only data, so use an auto-property.");
    public static readonly Advice StoreParameter = new("Store it in a property, and use that.");
    public static readonly Advice ReturnTheValue = new("Return the value.");
    public static readonly Advice UseAnotherVariable = new("Declare another ref variable.");
    public static readonly Advice TestAConstant = new("There is one build for all uses: test a constant with 'if'.");
    public static readonly Advice UseStaticOperator = new("Declare the static operator, which returns a new value.");
    public static readonly Advice UseLoop = new("Use a loop, or return early.");
    public static readonly Advice UseSafeCode = new("Use variables and arrays.");
    public static readonly Advice UseNameof = new("Types are erased: use 'nameof' for a name, and 'is' for a test.");
    public static readonly Advice CopyInLoop = new("Copy it to a variable inside the loop, and capture that.");
    public static readonly Advice TestInCatch = new("Test inside the catch block, and rethrow.");
    public static readonly Advice AwaitATask = new("Await a Task.");
    public static readonly Advice AwaitFirst = new("Promises flatten, so await the task and use its result.");
    public static readonly Advice UseReadOnlyList = new("Use IReadOnlyList<T>, which cannot be written to.");
    public static readonly Advice KeepTheType = new("Keep it in its own type, or pass one of its properties.");
    public static readonly Advice TestAClass = new(
        "Only primitives and classes that are not generic or object literals are known at run time: test for one."
    );
    public static readonly Advice ImplementEnumerable = new("Implement IEnumerable<T> in a class.");
    public static readonly Advice UseInitializer = new("Use 'new' with a collection initialiser.");
    public static readonly Advice WrapInLambda = new("Wrap the call in a lambda.");
    public static readonly Advice CallAsExtension = new("Call it on its receiver.");
    public static readonly Advice DeconstructByAssignment = new("Write it as an assignment: var (a, b) = value.");
    public static readonly Advice MakeItNonVirtual = new("Generics are erased: take the value as a parameter.");
    public static readonly Advice UsePlainIndex = new("Use an index that counts from the start.");
    public static readonly Advice UseDoubleInData = new("JSON and JavaScript APIs take no BigInt: use double.");
    public static readonly Advice UseBothOperands = new("Use the operator & or |.");
    public static readonly Advice PassToTheBase = new("Pass the value to the base constructor.");
    public static readonly Advice AssignANewValue = new("Assign a new value to the member.");
    public static readonly Advice CallTheBase = new("Write the call.");
    public static readonly Advice ReadTheProperties = new("Read its properties.");
    public static readonly Advice AssignSeparately = new("Write the operation and the assignment separately.");
    public static readonly Advice CompareValues = new("Compare the values themselves.");
    public static readonly Advice AssignInBranches = new("Use 'if', and assign in each branch.");
    public static readonly Advice DeclareRecord = new("Declare a record.");
    public static readonly Advice UseDouble = new("Use double.");
    public static readonly Advice UseInt = new("Use int or long.");
    public static readonly Advice WrapANumber = new(
        "Use a readonly record struct around a number of milliseconds or days."
    );
    public static readonly Advice UseKnownType = new("Use a type of your own, an array, List, Dictionary or HashSet.");
    public static readonly Advice AddTemplate = new("Add [Template], or bind a method.");
}
