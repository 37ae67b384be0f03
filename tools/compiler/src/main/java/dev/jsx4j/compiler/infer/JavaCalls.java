package dev.jsx4j.compiler.infer;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.check.StaticTypes;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Takes calls apart, and looks through the code around a value that does not change it. */
final class JavaCalls {
    /** The methods whose result is their last argument. Generated code puts most of them around attributes. */
    private static final Set<String> PASSING_ON = Set.of(
            "dev.jsx4j.runtime.CallV1.function",
            "dev.jsx4j.runtime.CallV1.method",
            "dev.jsx4j.runtime.CallV1.value",
            "dev.jsx4j.runtime.CallV1.optional",
            "dev.jsx4j.runtime.CallV1.required",
            "dev.jsx4j.runtime.TemplateV1.literal",
            "java.util.Optional.of",
            "java.util.Optional.ofNullable",
            "java.util.List.copyOf");

    /**
     * A call of a method that javac has resolved.
     *
     * @param owner the qualified name of the class that declares the method
     * @param receiver what stands before the dot, unless the method is static
     */
    record Call(
            TreePath path,
            ExecutableElement method,
            String owner,
            String name,
            @Nullable TreePath receiver,
            List<TreePath> arguments) {
        String qualifiedName() {
            return owner + "." + name;
        }

        /** Returns whether it is a method of the JDK's lists, sets, streams or optionals. */
        boolean isOfCollections() {
            return StaticTypes.isOfCollections(owner);
        }
    }

    private JavaCalls() {}

    /** Returns the call that an expression is, or {@code null} if it is none or javac could not resolve it. */
    static @Nullable Call callAt(TreePath path, FileIndex file) {
        if (!(path.getLeaf() instanceof MethodInvocationTree tree)) {
            return null;
        }
        TreePath select = new TreePath(path, tree.getMethodSelect());
        if (!(file.symbolOf(select) instanceof ExecutableElement method)) {
            return null;
        }
        TreePath receiver = select.getLeaf() instanceof MemberSelectTree member && !SourceKeys.isStatic(method)
                ? new TreePath(select, member.getExpression())
                : null;
        String owner = String.valueOf(method.getEnclosingElement());
        return new Call(
                path, method, owner, method.getSimpleName().toString(), receiver, children(path, tree.getArguments()));
    }

    static List<TreePath> children(TreePath parent, List<? extends Tree> trees) {
        return trees.stream().map(tree -> new TreePath(parent, tree)).toList();
    }

    /** Returns an expression without its parentheses. */
    static TreePath unwrapped(TreePath path) {
        return path.getLeaf() instanceof ParenthesizedTree tree
                ? unwrapped(new TreePath(path, tree.getExpression()))
                : path;
    }

    /**
     * Returns the expression that gives another its value. It looks through parentheses, casts, calls such as
     * {@code Optional.of}, and the variables and {@code switch} statements that the emitter makes up.
     */
    static TreePath origin(TreePath wrapped, FileIndex file) {
        TreePath path = unwrapped(wrapped);
        TreePath inner = inner(path, file);
        return inner == null ? path : origin(inner, file);
    }

    /** Returns whether a member is reached through {@code this}, written or not. */
    static boolean isOnThis(@Nullable TreePath receiver) {
        return receiver == null
                || (unwrapped(receiver).getLeaf() instanceof IdentifierTree name
                        && name.getName().contentEquals("this"));
    }

    private static @Nullable TreePath inner(TreePath path, FileIndex file) {
        Tree tree = path.getLeaf();
        if (tree instanceof TypeCastTree cast) {
            // A cast to a primitive type can change the value.
            return cast.getType() instanceof PrimitiveTypeTree ? null : new TreePath(path, cast.getExpression());
        } else if (tree instanceof IdentifierTree && !file.isWritten(tree)) {
            Element variable = file.symbolOf(path);
            return variable == null ? null : file.initialiserOf(variable);
        } else if (tree instanceof SwitchExpressionTree && !file.isWritten(tree)) {
            return BranchConditions.resultsOf(path).stream().findFirst().orElse(null);
        }
        Call call = callAt(path, file);
        if (call == null || call.arguments().isEmpty()) {
            return null;
        } else if (call.qualifiedName().equals("java.util.Objects.requireNonNull")) {
            return call.arguments().get(0);
        }
        return PASSING_ON.contains(call.qualifiedName())
                ? call.arguments().get(call.arguments().size() - 1)
                : null;
    }
}
