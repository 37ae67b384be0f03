package dev.jsx4j.compiler.infer;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.emit.Emitted;
import dev.jsx4j.compiler.summary.Formula.Known;
import dev.jsx4j.compiler.summary.Summary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads Java expressions as content. This is the hub, which hands each kind of expression to its own reader. */
final class ContentReader {
    final FileIndex file;
    final SourceKeys keys;
    final HoldsLookup holds;
    final VariableNames names;
    final FormulaReader formulas;
    final BranchConditions conditions;
    final UseReader uses;
    final VariableReader variables;
    private final MarkupReader markup;
    private final LibraryCalls library;
    private final Map<Tree, Summary> read = new HashMap<>();

    ContentReader(FileIndex file, SourceKeys keys, HoldsLookup holds) {
        this.file = file;
        this.keys = keys;
        this.holds = holds;
        this.names = new VariableNames(file, keys);
        this.formulas = new FormulaReader(file, names);
        this.conditions = new BranchConditions(file, formulas);
        this.uses = new UseReader(this);
        this.variables = new VariableReader(this);
        this.markup = new MarkupReader(this);
        this.library = new LibraryCalls(this);
    }

    /** Returns what an expression renders if it stands in a hole. */
    Summary of(TreePath wrapped) {
        TreePath path = JavaCalls.origin(wrapped, file);
        Summary summary = read.get(path.getLeaf());
        if (summary == null) {
            summary = readOnce(path);
            read.put(path.getLeaf(), summary);
        }
        return summary;
    }

    /** Returns whether an expression has been read, by itself or as a part of another. */
    boolean hasRead(TreePath path) {
        return read.containsKey(JavaCalls.origin(path, file).getLeaf());
    }

    Summary rowOf(List<TreePath> expressions) {
        return Summary.row(expressions.stream().map(this::of).toList());
    }

    /** Returns what a method, a lambda or a {@code switch} expression gives, each result under its condition. */
    Summary resultOf(TreePath code) {
        return choiceOf(code.getLeaf(), BranchConditions.resultsOf(code));
    }

    /** Returns one of some expressions, whichever is reached from the start of {@code outer}. */
    Summary choiceOf(Tree outer, List<TreePath> expressions) {
        return Summary.choice(expressions.stream()
                .map(expression -> new Summary.Branch(conditions.between(outer, expression), of(expression)))
                .toList());
    }

    /** Returns what a function gives for the item of a loop. */
    Summary resultOfFunction(TreePath wrapped) {
        TreePath function = JavaCalls.origin(wrapped, file);
        if (function.getLeaf() instanceof LambdaExpressionTree) {
            return resultOf(function);
        }
        return function.getLeaf() instanceof MemberReferenceTree ? uses.ofReference(function) : of(function);
    }

    /** Returns what the type of a value tells: that it is text, or a component whose class is final. */
    Summary byType(@Nullable TypeMirror type, TreePath expression) {
        if (type == null) {
            return Summary.UNKNOWN;
        }
        TypeMirror item = file.types.upperBound(keys.itemOf(type));
        boolean isSingle = file.types.kindOf(type) == file.types.kindOf(item);
        Tree tree = expression.getLeaf();
        Summary one = switch (file.types.kindOf(item)) {
            case NULL, BOOLEAN -> Summary.NOTHING;
            case TEXT, TRUSTED, NUMBER, URI, TEMPORAL ->
                new Summary.Text(isSingle ? formulas.value(expression) : Known.UNKNOWN, file.locationOf(tree));
            case ELEMENT -> uses.ofFinalClass(item, tree);
            default -> Summary.UNKNOWN;
        };
        return isSingle ? one : Summary.anyNumberOf(one, formulas.value(expression));
    }

    private Summary readOnce(TreePath path) {
        Tree tree = path.getLeaf();
        Emitted.Filling filling = file.typed.markupAt(tree);
        if (filling != null) {
            return markup.of(filling, path);
        } else if (tree instanceof ConditionalExpressionTree choice) {
            return choiceOf(
                    tree, JavaCalls.children(path, List.of(choice.getTrueExpression(), choice.getFalseExpression())));
        } else if (tree instanceof SwitchExpressionTree
                || (tree instanceof LambdaExpressionTree lambda
                        && lambda.getParameters().isEmpty())) {
            // A lambda with no parameters is a component, or a supplier of content.
            return resultOf(path);
        } else if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
            // A function counts as what it gives, for items that are not known.
            return new Summary.Loop(names.itemOf(tree), Known.PRESENT, Summary.UNKNOWN, resultOfFunction(path));
        } else if (tree instanceof NewArrayTree array && array.getInitializers() != null) {
            return rowOf(JavaCalls.children(path, array.getInitializers()));
        }
        Summary summary = readReference(path);
        return summary instanceof Summary.Unknown ? byType(file.typeOf(path), path) : summary;
    }

    /** Reads an expression that refers to a constructor, a method or a variable. */
    private Summary readReference(TreePath path) {
        Tree tree = path.getLeaf();
        JavaCalls.Call call = JavaCalls.callAt(path, file);
        if (call != null) {
            Summary known = library.of(call);
            return known != null ? known : uses.ofCall(call);
        } else if (tree instanceof NewClassTree creation) {
            return uses.ofCreation(path, creation);
        }
        return tree instanceof IdentifierTree || tree instanceof MemberSelectTree
                ? variables.of(path)
                : Summary.UNKNOWN;
    }
}
