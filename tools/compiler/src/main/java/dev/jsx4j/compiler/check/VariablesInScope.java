package dev.jsx4j.compiler.check;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Tells whether a name is that of a variable at some point of a file, by the declarations around that point. */
final class VariablesInScope {
    private VariablesInScope() {}

    static boolean include(String name, TreePath place, TypedFile file) {
        for (TreePath inner = place; inner.getParentPath() != null; inner = inner.getParentPath()) {
            TreePath around = inner.getParentPath();
            if (around.getLeaf() instanceof ClassTree
                    ? hasField(around, name, file)
                    : declaresBefore(around.getLeaf(), inner.getLeaf(), name)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasField(TreePath type, String name, TypedFile file) {
        return file.trees.getElement(type) instanceof TypeElement owner
                && ElementFilter.fieldsIn(file.types.elements.getAllMembers(owner)).stream()
                        .anyMatch(field -> field.getSimpleName().contentEquals(name));
    }

    /** Looks at the parts of {@code parent} that come before {@code child}: parameters, locals and patterns. */
    private static boolean declaresBefore(Tree parent, Tree child, String name) {
        var scanner = new TreeScanner<@Nullable Void, Boolean>() {
            boolean reachedChild;
            boolean found;

            @Override
            public @Nullable Void scan(@Nullable Tree tree, Boolean isDirectPart) {
                reachedChild |= tree == child;
                if (reachedChild || tree == null) {
                    return null;
                } else if (tree instanceof VariableTree variable && isDirectPart) {
                    found |= variable.getName().contentEquals(name);
                } else if (tree instanceof BindingPatternTree pattern) {
                    found |= pattern.getVariable().getName().contentEquals(name);
                } else if (tree instanceof ExpressionTree && !(tree instanceof LambdaExpressionTree)) {
                    tree.accept(this, false);
                }
                return null;
            }
        };
        parent.accept(scanner, true);
        return scanner.found;
    }
}
