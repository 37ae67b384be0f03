package dev.jsx4j.compiler.infer;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.check.StaticTypes.Kind;
import dev.jsx4j.compiler.emit.Emitted;
import dev.jsx4j.compiler.summary.Formula.Known;
import dev.jsx4j.compiler.summary.Summary;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/** Goes through one file, and gathers its summaries, the expressions to check, and its declared models. */
final class FileInference {
    private final ContentReader reader;
    private final FileIndex file;
    private final List<TagNode> damaged;
    private final Map<String, Summary> summaries = new LinkedHashMap<>();
    private final List<InferredFile.Expression> expressions = new ArrayList<>();

    /** By their offsets, since javac copies the annotation of a record component to its field and constructor. */
    private final Map<Integer, InferredFile.Annotated> annotations = new TreeMap<>();

    FileInference(ContentReader reader, List<TagNode> damaged) {
        this.damaged = damaged;
        this.reader = reader;
        this.file = reader.file;
    }

    InferredFile infer() {
        // These come first, while an expression has been read only if one around it takes care of it.
        file.landmarks.forEach(this::addIfOutermost);
        for (TreePath path : file.landmarks) {
            Tree tree = path.getLeaf();
            if (tree instanceof MethodTree method && file.symbolOf(path) instanceof ExecutableElement symbol) {
                addAnnotation(symbol, new TreePath(path, method.getModifiers()));
                addMethod(symbol, path);
            } else if (tree instanceof VariableTree variable && file.symbolOf(path) instanceof VariableElement symbol) {
                addAnnotation(symbol, new TreePath(path, variable.getModifiers()));
                addVariable(symbol, path, variable);
            } else if (tree instanceof AssignmentTree assignment
                    && file.symbolOf(new TreePath(path, assignment.getVariable())) instanceof VariableElement symbol) {
                addDemand(symbol, new TreePath(path, assignment.getExpression()));
            } else if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
                addFunction(path);
            }
        }
        return new InferredFile(summaries, expressions, List.copyOf(annotations.values()));
    }

    private void addIfOutermost(TreePath path) {
        if (!(path.getLeaf() instanceof MethodInvocationTree || path.getLeaf() instanceof NewClassTree)) {
            return;
        }
        JavaCalls.Call call = JavaCalls.callAt(path, file);
        Element target = call != null ? call.method() : file.symbolOf(path);
        boolean matters = reader.keys.mayHoldElements(file.typeOf(path))
                || (target instanceof ExecutableElement method && reader.uses.makesDemands(method));
        if (matters && !reader.hasRead(path)) {
            addExpression(path, reader.of(path));
        }
    }

    private void addMethod(ExecutableElement method, TreePath path) {
        if (!reader.keys.mayHoldElements(method.getReturnType())) {
            return;
        }
        BranchConditions.resultsOf(path).forEach(result -> addDemand(method, result));
        if (SourceKeys.isFinal(method) || reader.keys.isRender(method)) {
            addSummary(reader.keys.keyOf(method), reader.resultOf(path), path.getLeaf());
        }
    }

    private void addVariable(VariableElement variable, TreePath path, VariableTree tree) {
        if (!file.isWritten(tree) || !reader.keys.mayHoldElements(variable.asType())) {
            return;
        }
        if (tree.getInitializer() != null) {
            addDemand(variable, new TreePath(path, tree.getInitializer()));
        }
        boolean isLocal = variable.getKind() == ElementKind.LOCAL_VARIABLE;
        if (isLocal || variable.getModifiers().contains(Modifier.FINAL)) {
            List<TreePath> values = reader.variables.valuesOf(variable);
            Summary summary = values.size() == 1
                    ? reader.of(values.get(0))
                    : reader.choiceOf(path.getParentPath().getLeaf(), values);
            addSummary(reader.variables.keyOf(variable), summary, tree);
        }
    }

    /** Holds a lambda or method reference to the model of the method that it implements. */
    private void addFunction(TreePath path) {
        ExecutableElement method = reader.holds.functionOf(file.typeOf(path));
        if (method != null && path.getLeaf() instanceof LambdaExpressionTree) {
            BranchConditions.resultsOf(path).forEach(result -> addDemand(method, result));
        } else if (method != null) {
            Summary result = reader.resultOfFunction(path);
            addDemand(method, path, new Summary.Argument(result, Known.UNKNOWN, false, reader.holds.modelOf(method)));
        }
    }

    private void addDemand(Element target, TreePath value) {
        // The statements that javac adds to a record's constructor have no end.
        if (reader.holds.modelOf(target) != null && file.typed.endOf(value.getLeaf()) >= 0) {
            addDemand(target, value, reader.uses.argument(value, target));
        }
    }

    /** A result or an assignment is checked as if it were the argument of a call that gives nothing. */
    private void addDemand(Element target, TreePath value, Summary.Argument argument) {
        String label = target instanceof ExecutableElement
                ? "the result of " + target.getSimpleName() + "()"
                : "'" + target.getSimpleName() + "'";
        addExpression(
                value,
                new Summary.Use("", label, file.locationOf(value.getLeaf()), Map.of("", argument), Known.UNKNOWN));
    }

    private void addExpression(TreePath path, Summary summary) {
        TreePath type = FileIndex.around(path, ClassTree.class);
        if (type != null && !(summary instanceof Summary.Unknown)) {
            Tree tree = path.getLeaf();
            Emitted.Filling markup = file.typed.markupAt(tree);
            int end = markup == null
                    ? file.typed.templateEnd(tree)
                    : markup.content().stream().mapToInt(Child::end).max().orElse(0);
            expressions.add(new InferredFile.Expression(
                    reader.conditions.between(type.getLeaf(), path), summary, file.typed.templateStart(tree), end));
        }
    }

    private void addSummary(String key, Summary summary, Tree declaration) {
        boolean isDamaged = damaged.stream()
                .anyMatch(markup -> markup.start() >= file.typed.templateStart(declaration)
                        && markup.start() < file.typed.templateEnd(declaration));
        if (!key.isEmpty() && !isDamaged && !(summary instanceof Summary.Unknown)) {
            summaries.put(key, summary);
        }
    }

    private void addAnnotation(Element symbol, TreePath modifiers) {
        Summary.Model model = reader.holds.ownModelOf(symbol);
        if (model == null) {
            return;
        }
        for (AnnotationTree annotation : ((ModifiersTree) modifiers.getLeaf()).getAnnotations()) {
            int start = file.typed.templateStart(annotation);
            if (annotation.getAnnotationType().toString().matches("(.*\\.)?Holds")) {
                boolean holdsElements = reader.keys.mayHoldElements(HoldsLookup.typeOf(symbol))
                        || file.types.kindOf(reader.keys.itemOf(HoldsLookup.typeOf(symbol))) == Kind.UNKNOWN;
                int end = Math.max(file.typed.templateEnd(annotation), start + 1);
                annotations.merge(
                        start,
                        new InferredFile.Annotated(model, start, end, holdsElements),
                        (first, copy) -> first.end() >= copy.end() ? first : copy);
            }
        }
    }
}
