using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Array elements, <c>^n</c> and ranges, with .NET's bounds checks.</summary>
internal static class Indexing
{
    public static Js Element(Body body, IArrayElementReferenceOperation element) =>
        element.Indices[0] switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd => FromEnd(
                body,
                element.ArrayReference,
                fromEnd,
                "elementAt"
            ),
            IRangeOperation range => Slice(body, element.ArrayReference, range, "subarray"),
            var index => body.Helper("elementAt", body.Emit(element.ArrayReference), body.Emit(index)),
        };

    public static Js FromEndOrRange(Body body, IImplicitIndexerReferenceOperation indexer)
    {
        var isText = indexer.Instance.Type.Primitive() == SpecialType.System_String;
        if (indexer.Argument is IRangeOperation range && (isText || indexer.Instance.Type.IsLibraryType("List")))
            return Slice(body, indexer.Instance, range, isText ? "slice" : "sublist");
        if (indexer.Argument is not IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd)
            throw new RefusalException(indexer, "This index or range", LibraryAdvice.SkipAndTake);

        return body.Holding([body.Emit(indexer.Instance)], held =>
        {
            var length = Members.Read(body, indexer.LengthSymbol, held[0], indexer);
            var index = Js.Binary(length, "-", body.Emit(fromEnd.Operand), Precedence.Additive);
            return Calls.Member(body, indexer.IndexerSymbol, held[0], [index], indexer);
        });
    }

    private static Js Slice(Body body, IOperation source, IRangeOperation range, string helper)
    {
        var steps = new List<Js>();
        var items = body.Hold(body.Emit(source), steps);
        var start = range.LeftOperand is null ? Js.Literal(0) : Position(body, items, range.LeftOperand);
        var end = range.RightOperand is null ? items.Member("length") : Position(body, items, range.RightOperand);
        return Js.Sequence([.. steps, body.Helper(helper, items, start, end)]);
    }

    private static Js FromEnd(Body body, IOperation source, IUnaryOperation fromEnd, string helper)
    {
        var steps = new List<Js>();
        var items = body.Hold(body.Emit(source), steps);
        return Js.Sequence([.. steps, body.Helper(helper, items, Position(body, items, fromEnd))]);
    }

    private static Js Position(Body body, Js items, IOperation index) =>
        index switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd => Js.Binary(
                items.Member("length"),
                "-",
                body.Emit(fromEnd.Operand),
                Precedence.Additive
            ),
            IConversionOperation fromStart => body.Emit(fromStart.Operand),
            _ => body.Emit(index),
        };
}
