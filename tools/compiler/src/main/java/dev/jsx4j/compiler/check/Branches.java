package dev.jsx4j.compiler.check;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds the expressions that a value may come from, so that each is checked by its own type. For {@code ok ? "yes" :
 * count} they are {@code "yes"} and {@code count}.
 */
final class Branches {
    private static final Set<String> MAPPING = Set.of("map", "mapToObj", "flatMap");
    private static final Set<String> LISTING =
            Set.of("of", "ofNullable", "asList", "singletonList", "empty", "emptyList", "emptySet");

    /** The methods of streams, optionals and collections whose result holds nothing that their receiver did not. */
    private static final Set<String> KEEPING = Set.of(
            "toList",
            "toArray",
            "stream",
            "filter",
            "sorted",
            "distinct",
            "limit",
            "skip",
            "findFirst",
            "orElse",
            "orElseGet");

    /**
     * One source of a value.
     *
     * @param markup the markup that it is, if it is any
     * @param direct whether its value reaches the hole untouched, so that it may be wrapped
     */
    record Branch(
            Tree tree, @Nullable TypeMirror type, @Nullable TagNode markup, boolean direct) {
        boolean isFunction() {
            return tree instanceof LambdaExpressionTree || (tree instanceof MemberReferenceTree && type == null);
        }

        @Nullable
        Object literal() {
            return tree instanceof LiteralTree literal ? literal.getValue() : null;
        }
    }

    private final TypedFile file;
    private final Findings findings;
    private final boolean entersCalls;
    private final List<Branch> found = new ArrayList<>();

    private Branches(TypedFile file, Findings findings, boolean entersCalls) {
        this.file = file;
        this.findings = findings;
        this.entersCalls = entersCalls;
    }

    /** Looks through {@code ?:}, {@code switch} and parentheses. */
    static List<Branch> ofValue(Code code, TypedFile file, Findings findings) {
        return new Branches(file, findings, false).of(code);
    }

    /** Looks through {@code each}, {@code map} and their like as well. */
    static List<Branch> ofContent(Code code, TypedFile file, Findings findings) {
        return new Branches(file, findings, true).of(code);
    }

    private List<Branch> of(Code code) {
        TreePath path = file.pathOf(code);
        if (path != null) {
            visit(path, true);
        }
        return found;
    }

    private void visit(TreePath path, boolean direct) {
        Tree tree = path.getLeaf();
        if (tree instanceof ParenthesizedTree parenthesized) {
            TagNode markup = file.emitted.markupAt(file.startOf(tree));
            if (markup != null) {
                found.add(new Branch(tree, file.trees.getTypeMirror(path), markup, direct));
            } else {
                visit(new TreePath(path, parenthesized.getExpression()), direct);
            }
        } else if (tree instanceof ConditionalExpressionTree choice) {
            visitOperand(path, choice.getTrueExpression(), direct);
            visitOperand(path, choice.getFalseExpression(), direct);
        } else if (tree instanceof SwitchExpressionTree choice) {
            choice.getCases().forEach(each -> visitCase(new TreePath(path, each), direct));
        } else if (!(entersCalls && tree instanceof MethodInvocationTree call && visitCall(path, call, direct))) {
            boolean isFunction = tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree;
            found.add(new Branch(tree, isFunction ? null : file.trees.getTypeMirror(path), null, direct));
        }
    }

    /**
     * Visits a branch of {@code ?:}, and keeps its own type: Java would turn the 1 of {@code ok ? 1 : 2.5} into 1.0,
     * and unbox a {@code null}.
     */
    private void visitOperand(TreePath choice, Tree operand, boolean direct) {
        TreePath path = new TreePath(choice, operand);
        TypeMirror whole = file.trees.getTypeMirror(choice);
        TypeMirror own = file.trees.getTypeMirror(path);
        if (direct
                && whole != null
                && own != null
                && whole.getKind().isPrimitive()
                && own.getKind() != whole.getKind()) {
            findings.wrappers().keepType(file.templateStart(operand), file.templateEnd(operand));
        }
        visit(path, direct);
    }

    private void visitCase(TreePath path, boolean direct) {
        if (((CaseTree) path.getLeaf()).getBody() instanceof ExpressionTree value) {
            visit(new TreePath(path, value), direct);
        } else {
            results(path, Tree.Kind.YIELD).forEach(result -> visit(result, direct));
        }
    }

    /** Returns whether the call is one that is looked through. */
    private boolean visitCall(TreePath path, MethodInvocationTree call, boolean direct) {
        TreePath select = new TreePath(path, call.getMethodSelect());
        if (!(file.trees.getElement(select) instanceof ExecutableElement method)) {
            return false;
        }
        String name = method.getSimpleName().toString();
        String owner = String.valueOf(method.getEnclosingElement());
        List<TreePath> arguments = call.getArguments().stream()
                .map(argument -> new TreePath(path, argument))
                .toList();
        boolean ofCore = owner.equals("dev.jsx4j.Elements");
        boolean ofCollections = StaticTypes.isOfCollections(owner);
        if (ofCore && (name.equals("each") || name.equals("eachIndexed")) && arguments.size() == 2) {
            visitFunction(arguments.get(1), direct);
        } else if (method.getModifiers().contains(Modifier.STATIC)) {
            if (!(ofCore ? name.equals("fragment") : ofCollections && LISTING.contains(name))) {
                return false;
            }
            arguments.forEach(argument -> visit(argument, false));
        } else if (ofCollections && MAPPING.contains(name) && arguments.size() == 1) {
            boolean inferred =
                    !name.equals("flatMap") && call.getTypeArguments().isEmpty();
            return arguments.get(0).getLeaf() instanceof LambdaExpressionTree
                    && visitFunction(arguments.get(0), direct && inferred);
        } else if (ofCollections && keepsItems(name, call) && select.getLeaf() instanceof MemberSelectTree member) {
            visit(
                    new TreePath(select, member.getExpression()),
                    direct && (name.equals("toList") || name.equals("collect")));
            if (name.equals("orElse")) {
                arguments.forEach(argument -> visit(argument, false));
            } else if (name.equals("orElseGet")) {
                arguments.forEach(argument -> visitFunction(argument, false));
            }
        } else {
            return false;
        }
        return true;
    }

    private static boolean keepsItems(String name, MethodInvocationTree call) {
        return KEEPING.contains(name)
                || (name.equals("collect")
                        && call.getArguments().toString().matches("[\\w.]*\\bto(Unmodifiable)?(List|Set)\\(\\)"));
    }

    private boolean visitFunction(TreePath path, boolean direct) {
        Tree tree = path.getLeaf();
        if (tree instanceof LambdaExpressionTree lambda) {
            TreePath body = new TreePath(path, lambda.getBody());
            List<TreePath> results =
                    lambda.getBody() instanceof ExpressionTree ? List.of(body) : results(body, Tree.Kind.RETURN);
            results.forEach(result -> visit(result, direct));
        } else {
            TypeMirror result = resultOf(path);
            if (result != null && result.getKind() != TypeKind.TYPEVAR) {
                found.add(new Branch(tree, result, null, false));
            }
        }
        return true;
    }

    private @Nullable TypeMirror resultOf(TreePath function) {
        if (!(function.getLeaf() instanceof MemberReferenceTree)) {
            TypeMirror type = file.trees.getTypeMirror(function);
            String name = "java.util.function.Function";
            return type != null && file.types.is(type, name) ? file.types.argumentOf(type, name, 1) : null;
        } else if (file.trees.getElement(function) instanceof ExecutableElement method) {
            boolean constructs = method.getKind() == ElementKind.CONSTRUCTOR;
            TypeMirror result = constructs
                    ? Objects.requireNonNull(method.getEnclosingElement()).asType()
                    : method.getReturnType();
            // A type variable in it would be judged by its bound, not by what it stands for here.
            return TypeNames.hasVariables(result) ? null : result;
        }
        return null;
    }

    /** Returns the values of the {@code return} or {@code yield} statements that leave a block. */
    private static List<TreePath> results(TreePath block, Tree.Kind statement) {
        List<TreePath> results = new ArrayList<>();
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree != null && tree.getKind() == statement) {
                    Tree value = tree instanceof ReturnTree exit ? exit.getExpression() : ((YieldTree) tree).getValue();
                    if (value != null) {
                        results.add(new TreePath(new TreePath(getCurrentPath(), tree), value));
                    }
                    return null;
                }
                return tree instanceof ExpressionTree || tree instanceof ClassTree ? null : super.scan(tree, null);
            }
        }.scan(block, null);
        return results;
    }
}
