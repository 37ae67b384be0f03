package dev.jsx4j.compiler.infer;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.jsx4j.Location;
import dev.jsx4j.compiler.check.StaticTypes;
import dev.jsx4j.compiler.check.TypedFile;
import dev.jsx4j.compiler.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One attributed file, with the declaration of each of its variables and methods, and each assignment. */
final class FileIndex {
    final TypedFile typed;
    final StaticTypes types;
    final SourceFile source;

    /** Its declarations, assignments, calls, lambdas and method references, each before those inside it. */
    final List<TreePath> landmarks = new ArrayList<>();

    private final Map<Element, TreePath> declarations = new HashMap<>();
    private final Map<Element, List<TreePath>> assignments = new HashMap<>();

    FileIndex(TypedFile typed, SourceFile source) {
        this.typed = typed;
        this.types = typed.types;
        this.source = source;
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree == null || (tree instanceof ClassTree type && isGenerated(type))) {
                    return null;
                }
                index(new TreePath(getCurrentPath(), tree));
                return super.scan(tree, null);
            }
        }.scan(new TreePath(typed.unit), null);
    }

    /** Returns the declaration of a variable or method, if it is in this file. */
    @Nullable
    TreePath declarationOf(Element symbol) {
        return declarations.get(symbol);
    }

    /** Returns the expressions that change a variable, in the order written. Its initialiser is not among them. */
    List<TreePath> assignmentsTo(Element variable) {
        return assignments.getOrDefault(variable, List.of());
    }

    /** Returns the initialiser of a variable that this file declares and never changes. */
    @Nullable
    TreePath initialiserOf(Element variable) {
        TreePath declaration = declarations.get(variable);
        return declaration != null
                        && declaration.getLeaf() instanceof VariableTree tree
                        && tree.getInitializer() != null
                        && !assignments.containsKey(variable)
                ? new TreePath(declaration, tree.getInitializer())
                : null;
    }

    @Nullable
    Element symbolOf(TreePath path) {
        return typed.trees.getElement(path);
    }

    @Nullable
    TypeMirror typeOf(TreePath path) {
        return typed.trees.getTypeMirror(path);
    }

    /** Returns the innermost class around a tree. */
    @Nullable
    TypeElement classAround(TreePath path) {
        TreePath type = around(path, ClassTree.class);
        return type != null && symbolOf(type) instanceof TypeElement element ? element : null;
    }

    /** Returns the innermost tree of a kind that a path is or is in. */
    static @Nullable TreePath around(TreePath path, Class<? extends Tree> kind) {
        TreePath outer = path;
        while (outer != null && !kind.isInstance(outer.getLeaf())) {
            outer = outer.getParentPath();
        }
        return outer;
    }

    /** Returns where a tree starts in the template. */
    Location locationOf(Tree tree) {
        return locationAt(typed.templateStart(tree));
    }

    /** Returns a place in the template. It names no folder, since it may end up in a jar. */
    Location locationAt(int templateOffset) {
        Location location = source.location(templateOffset);
        return new Location(source.fileName(), location.line(), location.column());
    }

    /** Returns a name that no other tree of this file has. */
    String uniqueName(CharSequence name, Tree tree) {
        return name + "@" + typed.startOf(tree);
    }

    /** Returns whether a tree is written in the template, and not made up by the compiler. */
    boolean isWritten(Tree tree) {
        return typed.emitted.isCopied(typed.startOf(tree));
    }

    private static boolean isGenerated(ClassTree type) {
        return type.getSimpleName().toString().contains("$jsx4j");
    }

    private void index(TreePath path) {
        Tree tree = path.getLeaf();
        Tree target = targetOf(tree);
        if (tree instanceof VariableTree || tree instanceof MethodTree) {
            Element symbol = symbolOf(path);
            if (symbol != null) {
                declarations.put(symbol, path);
                landmarks.add(path);
            }
        } else if (target != null) {
            Element symbol = symbolOf(JavaCalls.unwrapped(new TreePath(path, target)));
            if (symbol != null) {
                assignments.computeIfAbsent(symbol, key -> new ArrayList<>()).add(path);
                landmarks.add(path);
            }
        } else if (tree instanceof MethodInvocationTree
                || tree instanceof NewClassTree
                || tree instanceof LambdaExpressionTree
                || tree instanceof MemberReferenceTree) {
            landmarks.add(path);
        }
    }

    /** Returns the variable that an expression changes. */
    private static @Nullable Tree targetOf(Tree tree) {
        if (tree instanceof AssignmentTree assignment) {
            return assignment.getVariable();
        } else if (tree instanceof CompoundAssignmentTree assignment) {
            return assignment.getVariable();
        }
        return tree instanceof UnaryTree step && step.getKind().name().endsWith("CREMENT")
                ? step.getExpression()
                : null;
    }
}
