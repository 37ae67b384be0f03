package dev.jsx4j.lsp.analysis;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Scope;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.jsx4j.compiler.source.SourceMap;
import dev.jsx4j.lsp.text.CompletionProbe;
import dev.jsx4j.lsp.text.DeclarationReader;
import dev.jsx4j.lsp.text.IdentifierBounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** javac's view of one template, looked up by the template's offsets. */
public final class JavaSymbols {
    public final Trees trees;
    public final Types types;
    public final Elements elements;
    private final CompilationUnitTree unit;
    private final SourceMap map;

    JavaSymbols(JavacTask task, CompilationUnitTree unit, SourceMap map) {
        this.trees = Trees.instance(task);
        this.types = task.getTypes();
        this.elements = task.getElements();
        this.unit = unit;
        this.map = map;
    }

    /** Returns the smallest tree around a character, if javac saw that character. */
    public @Nullable TreePath pathAt(int templateOffset) {
        OptionalInt offset = map.toJava(templateOffset);
        if (offset.isEmpty()) {
            return null;
        }
        Search search = new Search(offset.getAsInt());
        search.scan(new TreePath(unit), null);
        return search.found;
    }

    /** Returns what the name around a character refers to or declares. */
    @Nullable
    Element elementAt(int templateOffset) {
        TreePath path = pathAt(templateOffset);
        Element element = path == null ? null : trees.getElement(path);
        return element == null || element.asType().getKind() == TypeKind.ERROR ? null : element;
    }

    /** Returns what the word at an offset names, which javac may have left open, as in an import or a comment. */
    @Nullable
    Element namedBy(String word, int templateOffset) {
        TreePath path = pathAt(templateOffset);
        Tree leaf = path == null ? null : path.getLeaf();
        if (path != null
                && leaf instanceof MemberSelectTree select
                && path.getParentPath().getLeaf() instanceof ImportTree it
                && it.isStatic()) {
            return trees.getElement(new TreePath(path, select.getExpression())) instanceof TypeElement owner
                    ? elements.getAllMembers(owner).stream()
                            .filter(member ->
                                    isStatic(member) && member.getSimpleName().contentEquals(word))
                            .findFirst()
                            .orElse(null)
                    : null;
        }
        Element element = isDeclaration(leaf) && !declaresAt(templateOffset) ? null : elementAt(templateOffset);
        if (element != null && element.getKind() == ElementKind.CONSTRUCTOR) {
            element = element.getEnclosingElement();
        }
        return element != null && element.getSimpleName().contentEquals(word) ? element : null;
    }

    /** Returns whether the word that starts at an offset is the name in a declaration. */
    public boolean declaresAt(int templateOffset) {
        TreePath path = pathAt(templateOffset);
        int start = map.toJava(templateOffset).orElse(0);
        String word = map.java().substring(start, IdentifierBounds.end(map.java(), start));
        return path != null
                && isDeclaration(path.getLeaf())
                && DeclarationReader.nameOffset(word, path, trees, map.java()) == start;
    }

    /** Returns the parameter or record component that a word names if it follows {@code @param} in a doc comment. */
    @Nullable
    Element documentedBy(String word, int templateOffset) {
        String java = map.java();
        int start = map.toJava(templateOffset).orElse(0);
        int commentEnd = java.indexOf("*/", start);
        if (!java.startsWith("@param ", start - "@param ".length()) || commentEnd < 0) {
            return null;
        }
        int next = commentEnd + "*/".length();
        while (next < java.length() && Character.isWhitespace(java.charAt(next))) {
            next++;
        }
        TreePath path = pathAt(map.toTemplate(next));
        while (path != null && !isDeclaration(path.getLeaf())) {
            path = path.getParentPath();
        }
        Element owner = path == null ? null : trees.getElement(path);
        List<? extends Element> variables = owner instanceof ExecutableElement method
                ? method.getParameters()
                : owner instanceof TypeElement type ? type.getRecordComponents() : List.<Element>of();
        return variables.stream()
                .filter(variable -> variable.getSimpleName().contentEquals(word))
                .findFirst()
                .orElse(null);
    }

    private static boolean isDeclaration(@Nullable Tree tree) {
        return tree instanceof ClassTree
                || tree instanceof MethodTree
                || tree instanceof VariableTree
                || tree instanceof TypeParameterTree;
    }

    /** Returns the scope at a character. In markup that is the scope in which the nearest Java before it ends. */
    public Scope scopeAt(int templateOffset) {
        for (int offset = templateOffset; offset >= 0; offset--) {
            TreePath path = pathAt(offset);
            if (path != null) {
                return trees.getScope(path);
            }
        }
        return trees.getScope(new TreePath(unit));
    }

    /** Returns the shortest name that a type has at a character. */
    public String nameAt(int templateOffset, TypeElement type) {
        boolean isSibling = type.getEnclosingElement() instanceof PackageElement folder
                && folder.getQualifiedName().contentEquals(Objects.toString(unit.getPackageName(), ""));
        if (isSibling || visibleIn(scopeAt(templateOffset)).contains(type)) {
            return type.getSimpleName().toString();
        }
        return type.getEnclosingElement() instanceof TypeElement outer
                ? nameAt(templateOffset, outer) + "." + type.getSimpleName()
                : type.getQualifiedName().toString();
    }

    /**
     * Returns what a simple name may mean in a scope, the nearest first. The package's other files are left out, since
     * javac would have to read them all.
     */
    public List<Element> visibleIn(Scope scope) {
        List<Element> visible = new ArrayList<>();
        List<Element> imported = new ArrayList<>();
        for (Scope level = scope; level != null; level = level.getEnclosingScope()) {
            level.getLocalElements().forEach(level.getEnclosingClass() == null ? imported::add : visible::add);
        }
        boolean isStatic = false;
        Element around = scope.getEnclosingMethod() != null ? scope.getEnclosingMethod() : scope.getEnclosingClass();
        for (; around != null; around = around.getEnclosingElement()) {
            if (around instanceof TypeElement type) {
                for (Element member : elements.getAllMembers(type)) {
                    if (!isStatic || isStatic(member)) {
                        visible.add(member);
                    }
                }
            } else if (around instanceof PackageElement) {
                for (Tree type : unit.getTypeDecls()) {
                    Stream.ofNullable(trees.getElement(new TreePath(new TreePath(unit), type)))
                            .forEach(visible::add);
                }
                break;
            }
            isStatic |= isStatic(around);
        }
        if (scope.getEnclosingMethod() != null && isStatic(scope.getEnclosingMethod())) {
            visible.removeIf(element -> element.getSimpleName().toString().matches("this|super"));
        }
        visible.addAll(imported);
        visible.removeIf(element ->
                !isWritable(element) || (element instanceof TypeElement type && !trees.isAccessible(scope, type)));
        return visible;
    }

    /** Returns the type that declares a method or a constructor. */
    public static TypeElement ownerOf(ExecutableElement method) {
        return (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
    }

    public static boolean isStatic(Element element) {
        return element.getModifiers().contains(Modifier.STATIC);
    }

    /** Returns whether an author would write this name, which rules out constructors and what the compiler made up. */
    public static boolean isWritable(Element element) {
        String name = element.getSimpleName().toString();
        return SourceVersion.isIdentifier(name)
                && !name.contains("$jsx4j")
                && !name.contains(CompletionProbe.WORD)
                && !(element instanceof TypeElement type
                        && type.getQualifiedName().toString().startsWith("dev.jsx4j.runtime."));
    }

    private final class Search extends TreePathScanner<@Nullable Void, @Nullable Void> {
        private final int offset;
        private long shortest = Long.MAX_VALUE;

        @Nullable
        TreePath found;

        Search(int offset) {
            this.offset = offset;
        }

        @Override
        public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            if (tree != null) {
                long start = trees.getSourcePositions().getStartPosition(unit, tree);
                long end = trees.getSourcePositions().getEndPosition(unit, tree);
                if (start >= 0 && start <= offset && offset < end && end - start <= shortest) {
                    shortest = end - start;
                    found = new TreePath(getCurrentPath(), tree);
                }
            }
            return super.scan(tree, null);
        }

        /** An expression that is not yet a statement is in here. */
        @Override
        public @Nullable Void visitErroneous(ErroneousTree tree, @Nullable Void unused) {
            return scan(tree.getErrorTrees(), null);
        }
    }
}
