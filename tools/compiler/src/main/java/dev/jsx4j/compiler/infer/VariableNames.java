package dev.jsx4j.compiler.infer;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.summary.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Gives variables the names that summaries know them by, where their value is simply what a caller gave. */
final class VariableNames {
    private final FileIndex file;
    private final SourceKeys keys;
    private final Map<RecordComponentElement, Boolean> keptAsGiven = new HashMap<>();

    VariableNames(FileIndex file, SourceKeys keys) {
        this.file = file;
        this.keys = keys;
    }

    /** Returns the name of the item of a loop whose body is this lambda or method reference. */
    String itemOf(Tree function) {
        return file.uniqueName("item", function);
    }

    /**
     * Returns the name of a parameter, or of a component of {@code this} record.
     *
     * @param symbol a variable, or a record's accessor
     * @return {@code null} for any other variable, and for one that is assigned to
     */
    @Nullable
    String of(Element symbol, TreePath use) {
        if (!SourceKeys.ownerOf(symbol).equals(file.classAround(use))) {
            return null;
        } else if (symbol.getKind() != ElementKind.PARAMETER) {
            RecordComponentElement component = isMember(symbol) ? SourceKeys.componentOf(symbol) : null;
            return component != null && !isWrittenOut(symbol) && isKeptAsGiven(component)
                    ? component.getSimpleName().toString()
                    : null;
        }
        TreePath declaration = file.declarationOf(symbol);
        if (declaration == null || !file.assignmentsTo(symbol).isEmpty()) {
            return null;
        }
        Tree owner = declaration.getParentPath().getLeaf();
        if (owner instanceof LambdaExpressionTree lambda) {
            // A second parameter is an index, which counts as a field of the item.
            int index = lambda.getParameters().indexOf(declaration.getLeaf());
            return itemOf(lambda) + (index == 0 ? "" : "." + index);
        }
        return owner instanceof MethodTree method
                ? parameterName(
                        declaration.getParentPath(), method.getParameters().indexOf(declaration.getLeaf()))
                : null;
    }

    /** Returns whether a method has a body in this file, as an accessor that the record does not get for free. */
    boolean isWrittenOut(Element symbol) {
        return symbol instanceof ExecutableElement && file.declarationOf(symbol) != null;
    }

    /** Returns the variables that stand for {@code this}: a record's components, or else one named {@code this}. */
    List<Formula> thisAt(TreePath path) {
        TypeElement type = file.classAround(path);
        if (type == null || type.getKind() != ElementKind.RECORD) {
            return List.of(new Formula.Variable("this"));
        }
        return type.getRecordComponents().stream()
                .<Formula>map(component ->
                        new Formula.Variable(component.getSimpleName().toString()))
                .toList();
    }

    /** Returns every variable that the code at a place could depend on. */
    List<Formula> allAt(TreePath path) {
        List<Formula> all = new ArrayList<>(List.of(new Formula.Variable(Formula.WORLD)));
        for (TreePath outer = path; outer != null && !(outer.getLeaf() instanceof ClassTree); ) {
            if (outer.getLeaf() instanceof LambdaExpressionTree lambda
                    && !lambda.getParameters().isEmpty()) {
                all.add(new Formula.Variable(itemOf(lambda)));
            } else if (outer.getLeaf() instanceof MethodTree method) {
                for (int i = 0; i < method.getParameters().size(); i++) {
                    all.add(new Formula.Variable(parameterName(outer, i)));
                }
                if (!method.getModifiers().getFlags().contains(Modifier.STATIC)) {
                    all.addAll(thisAt(path));
                }
            }
            outer = outer.getParentPath();
        }
        return all;
    }

    private String parameterName(TreePath method, int index) {
        return file.symbolOf(method) instanceof ExecutableElement symbol
                        && index < symbol.getParameters().size()
                ? keys.parameterName(symbol, index)
                : "#" + index;
    }

    private static boolean isMember(Element symbol) {
        return symbol.getKind() == ElementKind.FIELD || symbol.getKind() == ElementKind.METHOD;
    }

    /** Returns whether a record's constructor stores a component unchanged, or at most copied or checked for null. */
    private boolean isKeptAsGiven(RecordComponentElement component) {
        return keptAsGiven.computeIfAbsent(component, key -> {
            List<? extends Element> members = SourceKeys.ownerOf(component).getEnclosedElements();
            Stream<VariableElement> parameters = ElementFilter.constructorsIn(members).stream()
                    .filter(keys::isCanonical)
                    .flatMap(constructor -> constructor.getParameters().stream());
            return Stream.concat(ElementFilter.fieldsIn(members).stream(), parameters)
                    .filter(variable -> variable.getSimpleName().equals(component.getSimpleName()))
                    .flatMap(variable -> file.assignmentsTo(variable).stream())
                    .allMatch(path -> path.getLeaf() instanceof AssignmentTree assignment
                            && JavaCalls.origin(new TreePath(path, assignment.getExpression()), file)
                                            .getLeaf()
                                    instanceof IdentifierTree value
                            && value.getName().equals(component.getSimpleName()));
        });
    }
}
