package dev.jsx4j.compiler.infer;

import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Formula.Known;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the result of a method call as data, for {@link FormulaReader}. */
record CallFormulas(FileIndex file, VariableNames names, FormulaReader formulas) {
    Formula resultOf(JavaCalls.Call call) {
        if (call.owner().startsWith("dev.jsx4j.runtime.") || call.owner().equals("dev.jsx4j.Elements")) {
            return ofGeneratedCode(call);
        } else if (call.owner().equals("dev.jsx4j.ContextKey")) {
            // An ancestor sets it, so a component may never meet the values for which it would be misplaced.
            return Known.UNKNOWN;
        }
        TreePath receiver = call.receiver();
        boolean isStatic = SourceKeys.isStatic(call.method());
        if (call.arguments().isEmpty() && (isStatic || JavaCalls.isOnThis(receiver))) {
            Formula own = ofOwnMethod(call);
            if (own != null) {
                return own;
            }
        }
        List<Formula> operands = new ArrayList<>();
        if (!isStatic) {
            operands.add(receiver == null ? formulas.self(call.path()) : formulas.value(receiver));
        }
        call.arguments().forEach(argument -> operands.add(formulas.value(argument)));
        Formula known = call.owner().startsWith("java.") ? ofJdk(call, operands) : null;
        if (known != null) {
            return known;
        } else if (operands.isEmpty()) {
            return new Formula.Query(call.qualifiedName(), List.of(new Formula.Variable(Formula.WORLD)));
        } else if (!isStatic && SourceKeys.componentOf(call.method()) != null && !names.isWrittenOut(call.method())) {
            return FormulaReader.field(operands.get(0), call.name());
        }
        String name = call.owner().startsWith("java.") && !isStatic ? call.name() : call.qualifiedName();
        return formulas.bounded(new Formula.Query(name, List.copyOf(operands)), call.path());
    }

    private static Formula ofGeneratedCode(JavaCalls.Call call) {
        return switch (call.name()) {
            case "list" -> call.arguments().isEmpty() ? new Known(new Formula.Length(0)) : Known.PRESENT;
            case "take" -> Known.UNKNOWN;
            default -> Known.PRESENT;
        };
    }

    /** Reads an accessor of this record, or a method of this class whose body is one {@code return}. */
    private @Nullable Formula ofOwnMethod(JavaCalls.Call call) {
        String component = names.of(call.method(), call.path());
        TreePath declaration = file.declarationOf(call.method());
        if (component != null) {
            return new Formula.Variable(component);
        } else if (SourceKeys.componentOf(call.method()) != null && declaration == null) {
            return Known.UNKNOWN;
        } else if (declaration == null
                || !SourceKeys.isFinal(call.method())
                || !(SourceKeys.isStatic(call.method())
                        || SourceKeys.ownerOf(call.method()).equals(file.classAround(call.path())))) {
            return null;
        }
        List<TreePath> results = BranchConditions.resultsOf(declaration);
        return results.size() == 1 ? formulas.inline(call.method(), results.get(0)) : null;
    }

    /** Reads the JDK's methods that compare values, or that make, test or unwrap lists and optionals. */
    private @Nullable Formula ofJdk(JavaCalls.Call call, List<Formula> operands) {
        Formula first = operands.isEmpty() ? Known.UNKNOWN : operands.get(0);
        if (call.name().equals("equals") && operands.size() == 2) {
            return formulas.equality(first, operands.get(1));
        }
        return switch (call.qualifiedName()) {
            case "java.util.Optional.empty" -> Known.NULL;
            case "java.util.Optional.isEmpty", "java.util.Objects.isNull" -> Formula.is(first, Formula.Marker.NULL);
            case "java.util.Optional.isPresent", "java.util.Objects.nonNull" ->
                Formula.not(Formula.is(first, Formula.Marker.NULL));
            case "java.util.Optional.get",
                    "java.util.Optional.orElseThrow",
                    "java.util.Collection.stream",
                    "java.util.stream.Stream.toList" -> first;
            case "java.util.Optional.orElse", "java.util.Objects.requireNonNullElse" ->
                new Formula.Query("orElse", List.copyOf(operands));
            case "java.util.Optional.map", "java.util.stream.Stream.map" -> new Formula.Query("map", List.of(first));
            case "java.util.List.of",
                    "java.util.Set.of",
                    "java.util.stream.Stream.of",
                    "java.util.Collections.emptyList" ->
                operands.size() == 1 && isArray(call.arguments().get(0))
                        ? Known.PRESENT
                        : new Known(new Formula.Length(operands.size()));
            default -> null;
        };
    }

    private boolean isArray(TreePath argument) {
        TypeMirror type = file.typeOf(argument);
        return type == null || type.getKind() == TypeKind.ARRAY;
    }
}
