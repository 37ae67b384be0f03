package dev.jsx4j.compiler.infer;

import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Formula.Known;
import dev.jsx4j.compiler.summary.Summary;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the calls of jsx4j and of the JDK whose effect on content is known: {@code each}, {@code map} and the like. */
record LibraryCalls(ContentReader reader) {
    /** Returns what a call gives, or {@code null} if its method is none of these. */
    @Nullable
    Summary of(JavaCalls.Call call) {
        List<TreePath> arguments = call.arguments();
        TreePath receiver = call.receiver();
        if (call.isOfCollections()) {
            return receiver == null ? ofFactory(call) : ofOperation(call, receiver);
        } else if (receiver != null && !JavaCalls.isOnThis(receiver) && givesWhatItHolds(call)) {
            return reader.of(receiver);
        }
        return switch (call.qualifiedName()) {
            case "dev.jsx4j.Elements.each", "dev.jsx4j.Elements.eachIndexed" ->
                arguments.size() == 2 ? loop(arguments.get(0), arguments.get(1)) : null;
            case "dev.jsx4j.Elements.fragment", "dev.jsx4j.runtime.CallV1.list", "dev.jsx4j.runtime.CallV1.elements" ->
                reader.rowOf(arguments);
            case "dev.jsx4j.Elements.create" -> created(call);
            case "java.util.Objects.requireNonNullElse" ->
                arguments.size() == 2 ? orElse(arguments.get(0), reader.of(arguments.get(1))) : null;
            default -> null;
        };
    }

    /** A component counts as what it renders, and a supplier or a function as what it gives. */
    private boolean givesWhatItHolds(JavaCalls.Call call) {
        return (reader.keys.isRender(call.method()) && reader.holds.modelOf(call.method()) == null)
                || call.qualifiedName().equals("java.util.function.Supplier.get")
                || call.qualifiedName().equals("java.util.function.Function.apply");
    }

    private @Nullable Summary ofFactory(JavaCalls.Call call) {
        return switch (call.name()) {
            case "of", "ofNullable", "asList", "singletonList", "concat", "empty", "emptyList", "emptySet" -> {
                Summary items = reader.rowOf(call.arguments());
                yield call.owner().equals("java.util.Set") ? Summary.anyNumberOf(items, Known.PRESENT) : items;
            }
            default -> null;
        };
    }

    private @Nullable Summary ofOperation(JavaCalls.Call call, TreePath receiver) {
        List<TreePath> arguments = call.arguments();
        boolean isOptional = call.owner().equals("java.util.Optional");
        TreePath only = arguments.size() == 1 ? arguments.get(0) : null;
        return switch (call.name()) {
            case "map", "mapToObj", "flatMap" -> only == null ? null : loop(receiver, only);
            case "stream", "toList", "toArray" -> reader.of(receiver);
            case "get", "orElseThrow" -> isOptional ? reader.of(receiver) : null;
            case "filter", "sorted", "distinct", "limit", "skip" -> someOf(receiver, call);
            case "orElse" -> only == null ? null : orElse(receiver, reader.of(only));
            case "orElseGet" -> only == null ? null : orElse(receiver, reader.resultOfFunction(only));
            // The list that is collected may be added to later.
            case "collect" ->
                only != null && only.getLeaf().toString().matches("[\\w.]*\\bto(Unmodifiable)?(List|Set)\\(\\)")
                        ? Summary.row(List.of(Summary.UNKNOWN, someOf(receiver, call), Summary.UNKNOWN))
                        : null;
            default -> null;
        };
    }

    /** Returns what is left of some items, in any order. A filter may well be there to take out the misplaced ones. */
    private Summary someOf(TreePath items, JavaCalls.Call call) {
        Summary all = reader.of(items);
        boolean dropsItems = call.name().matches("filter|limit|skip");
        return dropsItems && !isOfOneKind(all)
                ? Summary.UNKNOWN
                : Summary.anyNumberOf(all, reader.formulas.value(dropsItems ? call.path() : items));
    }

    private static boolean isOfOneKind(Summary items) {
        return items instanceof Summary.HostTag || (items instanceof Summary.Loop loop && isOfOneKind(loop.body()));
    }

    private Summary loop(TreePath source, TreePath function) {
        Summary items = reader.keys.mayHoldElements(reader.file.typeOf(source)) ? reader.of(source) : Summary.UNKNOWN;
        String variable =
                reader.names.itemOf(JavaCalls.origin(function, reader.file).getLeaf());
        Summary body = reader.resultOfFunction(function);
        JavaCalls.Call range = JavaCalls.callAt(JavaCalls.origin(source, reader.file), reader.file);
        if (range != null && range.isOfCollections() && range.name().equals("range")) {
            List<Formula> bounds =
                    range.arguments().stream().map(reader.formulas::value).toList();
            Formula runs = FormulaReader.less(bounds.get(0), bounds.get(1), true);
            return new Summary.Loop(
                    variable, Known.PRESENT, items, Summary.choice(List.of(new Summary.Branch(runs, body))));
        }
        return new Summary.Loop(variable, reader.formulas.value(source), items, body);
    }

    private Summary orElse(TreePath optional, Summary otherwise) {
        Formula value = reader.formulas.value(optional);
        while (value instanceof Formula.Query query && query.name().equals("map")) {
            value = query.operands().get(0);
        }
        Formula isEmpty = Formula.is(value, Formula.Marker.NULL);
        return Summary.choice(List.of(
                new Summary.Branch(Formula.not(isEmpty), reader.of(optional)), new Summary.Branch(isEmpty, otherwise)));
    }

    /** Reads {@code create(Host.class, "tag", attributes, content...)}. */
    private @Nullable Summary created(JavaCalls.Call call) {
        List<TreePath> arguments = call.arguments();
        if (arguments.size() >= 3
                && reader.formulas.value(arguments.get(1)) instanceof Known known
                && known.value() instanceof String tag) {
            Summary content = reader.rowOf(arguments.subList(3, arguments.size()));
            return new Summary.HostTag(
                    tag,
                    Map.of("*", Known.UNKNOWN),
                    List.of(),
                    content,
                    reader.file.locationOf(call.path().getLeaf()));
        }
        return null;
    }
}
