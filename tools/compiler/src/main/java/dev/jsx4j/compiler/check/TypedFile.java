package dev.jsx4j.compiler.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.jsx4j.compiler.emit.Emitted;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.type.ErrorType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What javac made of one file's generated Java, looked up by the template's parts. */
public final class TypedFile {
    public final Trees trees;
    public final StaticTypes types;
    public final Emitted emitted;
    public final CompilationUnitTree unit;

    /** The simple names of the records and the capitalised methods that the file declares. */
    final Set<String> componentNames = new LinkedHashSet<>();

    /** The simple names of its variables, methods and classes. */
    final Set<String> declaredNames = new LinkedHashSet<>();

    /** The declarations of the methods that may be components. */
    final List<TreePath> capitalisedMethods = new ArrayList<>();

    /** The calls, and the uses of {@code +} and {@code +=}, among which {@link JavaHabits} looks for mistakes. */
    final List<TreePath> callsAndSums = new ArrayList<>();

    /** The local and anonymous classes. */
    private final List<ClassTree> localTypes = new ArrayList<>();

    private final Map<Integer, TreePath> outlineWitnesses = new HashMap<>();
    private final Map<Integer, TreePath> parenthesized = new HashMap<>();
    private final Map<Integer, TreePath> namesByEnd = new HashMap<>();

    public TypedFile(Trees trees, StaticTypes types, Emitted emitted, CompilationUnitTree unit) {
        this.trees = trees;
        this.types = types;
        this.emitted = emitted;
        this.unit = unit;
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree != null) {
                    index(tree, getCurrentPath());
                }
                return super.scan(tree, null);
            }
        }.scan(new TreePath(unit), null);
    }

    /** Returns the type that the value at a Java offset has by itself, even if javac refused it in its place. */
    public @Nullable TypeMirror ownTypeAt(int javaOffset) {
        TreePath path = inside(javaOffset);
        TypeMirror type = path == null ? null : trees.getTypeMirror(path);
        if (type != null && type.getKind() == TypeKind.ERROR) {
            type = trees.getOriginalType((ErrorType) type);
        }
        return types.kindOf(type) == StaticTypes.Kind.UNKNOWN ? null : type;
    }

    /** Returns the markup that a call was generated for, or {@code null} if it is any other tree. */
    public Emitted.@Nullable Filling markupAt(Tree tree) {
        return tree instanceof MethodInvocationTree ? emitted.fillingBetween(startOf(tree), endOf(tree)) : null;
    }

    /** Returns the tree of some Java of the template, or {@code null} if javac never saw it. */
    public @Nullable TreePath pathOf(Code code) {
        return inside(emitted.offsetOf(code));
    }

    @Nullable
    TypeMirror typeOf(Code code) {
        TreePath path = pathOf(code);
        return path == null ? null : trees.getTypeMirror(path);
    }

    @Nullable
    TypeMirror typeOf(TagNode component) {
        TreePath path = witnessOf(component);
        return path == null ? null : trees.getTypeMirror(path);
    }

    /** Returns whether the nearest lambda around the name that ends at a Java offset is one that the compiler made. */
    public boolean isInGeneratedLambda(int javaOffset) {
        TreePath path = nameEndingAt(javaOffset);
        while (path != null && !(path.getLeaf() instanceof LambdaExpressionTree)) {
            path = path.getParentPath();
        }
        return path != null && !emitted.isCopied(startOf(path.getLeaf()));
    }

    @Nullable
    TreePath witnessOf(TagNode component) {
        int offset = emitted.offsetOfWitness(component);
        return outlineWitnesses.containsKey(offset) ? outlineWitnesses.get(offset) : inside(offset);
    }

    /** Returns whether a local or anonymous class may give a tag's name another meaning than the outline shows. */
    boolean mayShadow(TagNode component) {
        return localTypes.stream()
                .anyMatch(type -> (component.name() + ".").startsWith(type.getSimpleName() + ".")
                        || (templateStart(type) <= component.start() && component.start() < templateEnd(type)));
    }

    /** Returns a tag's name as javac read it in an outline or in the draft {@code (Card) null}, less any type arguments. */
    @Nullable
    TreePath nameOf(TagNode component) {
        TreePath path = witnessOf(component);
        if (path == null || !(path.getLeaf() instanceof TypeCastTree cast)) {
            return outlineWitnesses.get(emitted.offsetOfWitness(component));
        }
        return new TreePath(
                path, cast.getType() instanceof ParameterizedTypeTree generic ? generic.getType() : cast.getType());
    }

    /** Returns the type that some code has by itself, even if javac refused it in its place. */
    @Nullable
    TypeMirror ownTypeOf(Code code) {
        return ownTypeAt(emitted.offsetOf(code));
    }

    /** Returns the Java that a markup expression became. */
    @Nullable
    TreePath pathAt(int javaOffset) {
        return parenthesized.get(javaOffset);
    }

    @Nullable
    TreePath nameEndingAt(int javaOffset) {
        return namesByEnd.get(javaOffset);
    }

    /** Returns where a tree starts in the Java. */
    public int startOf(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    /** Returns where a tree starts in the template. */
    public int templateStart(Tree tree) {
        return emitted.toTemplate(startOf(tree));
    }

    /** Returns where a tree ends in the template. */
    public int templateEnd(Tree tree) {
        return emitted.toTemplate(endOf(tree) - 1) + 1;
    }

    /** Returns where a tree ends in the Java, or -1 if javac made it up. */
    public int endOf(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }

    private void index(Tree tree, TreePath parent) {
        if (tree instanceof ParenthesizedTree) {
            parenthesized.put(startOf(tree), new TreePath(parent, tree));
        } else if (tree instanceof IdentifierTree
                || tree instanceof MemberSelectTree
                || tree instanceof MemberReferenceTree) {
            namesByEnd.putIfAbsent(endOf(tree), new TreePath(parent, tree));
        } else if (tree instanceof VariableTree variable) {
            declaredNames.add(variable.getName().toString());
            if (variable.getName().contentEquals(Emitted.WITNESS) && variable.getType() != null) {
                outlineWitnesses.put(startOf(tree), new TreePath(new TreePath(parent, tree), variable.getType()));
            }
        } else if (tree instanceof MethodTree method) {
            declaredNames.add(method.getName().toString());
            if (method.getReturnType() != null
                    && TagNode.isCapitalised(method.getName().toString())) {
                componentNames.add(method.getName().toString());
                capitalisedMethods.add(new TreePath(parent, tree));
            }
        } else if (tree instanceof MethodInvocationTree
                || tree.getKind() == Tree.Kind.PLUS
                || tree.getKind() == Tree.Kind.PLUS_ASSIGNMENT) {
            callsAndSums.add(new TreePath(parent, tree));
        } else if (tree instanceof ClassTree type) {
            declaredNames.add(type.getSimpleName().toString());
            if (!(parent.getLeaf() instanceof ClassTree || parent.getLeaf() instanceof CompilationUnitTree)) {
                localTypes.add(type);
            }
            if (type.getKind() == Tree.Kind.RECORD) {
                componentNames.add(type.getSimpleName().toString());
            }
        }
    }

    private @Nullable TreePath inside(int javaOffset) {
        TreePath path = parenthesized.get(javaOffset);
        return path == null ? null : new TreePath(path, ((ParenthesizedTree) path.getLeaf()).getExpression());
    }
}
