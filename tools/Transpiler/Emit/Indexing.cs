using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Array elements, <c>^n</c> and ranges, with .NET's bounds checks.</summary>
internal static class Indexing
{
    public static Js Element(Body body, IArrayElementReferenceOperation element) => element.Indices[0] is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd
        ? FromEnd(body, element.ArrayReference, fromEnd, "elementAt")
        : body.Helper("elementAt", body.Emit(element.ArrayReference), body.Emit(element.Indices[0]));

    public static Js FromEndOrRange(Body body, IImplicitIndexerReferenceOperation indexer)
    {
        var isText = indexer.Instance.Type.Primitive() == SpecialType.System_String;
        if (indexer.Argument is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd && !indexer.Instance.Type!.IsFromSource())
            return FromEnd(body, indexer.Instance, fromEnd, isText ? "charAt" : "itemAt");
        if (!isText || indexer.Argument is not IRangeOperation range)
            throw new RefusalException(indexer, "This index or range", "Ranges work on strings; elsewhere use Skip and Take.");

        var steps = new List<Js>();
        var text = body.Hold(body.Emit(indexer.Instance), steps);
        var start = range.LeftOperand is null ? Js.Literal(0) : Position(body, text, range.LeftOperand);
        var end = range.RightOperand is null ? text.Member("length") : Position(body, text, range.RightOperand);
        return Js.Sequence([.. steps, body.Helper("slice", text, start, end)]);
    }

    private static Js FromEnd(Body body, IOperation source, IUnaryOperation fromEnd, string helper)
    {
        var steps = new List<Js>();
        var items = body.Hold(body.Emit(source), steps);
        return Js.Sequence([.. steps, body.Helper(helper, items, Position(body, items, fromEnd))]);
    }

    private static Js Position(Body body, Js items, IOperation index) => index switch
    {
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd => Js.Binary(items.Member("length"), "-", body.Emit(fromEnd.Operand), Precedence.Additive),
        IConversionOperation fromStart => body.Emit(fromStart.Operand),
        _ => body.Emit(index),
    };
}
