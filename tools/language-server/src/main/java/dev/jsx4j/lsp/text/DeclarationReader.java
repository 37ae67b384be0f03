package dev.jsx4j.lsp.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.TagNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Reads what a source declares with javac's parser alone, which needs no classpath and gets past most errors. */
public final class DeclarationReader {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

    private final String java;
    private final CompilationUnitTree unit;
    private final Trees trees;

    private DeclarationReader(String java, CompilationUnitTree unit, Trees trees) {
        this.java = java;
        this.unit = unit;
        this.trees = trees;
    }

    /** Returns a source's top-level types. There are none if this Java runtime has no compiler. */
    public static List<Declaration> read(SourceFile source) {
        if (JAVAC == null) {
            return List.of();
        }
        String java = withoutMarkup(source);
        JavaFileObject file = new SimpleJavaFileObject(URI.create("jsx4j:/Source.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return java;
            }
        };
        try (StandardJavaFileManager files = JAVAC.getStandardFileManager(error -> {}, Locale.ROOT, UTF_8)) {
            JavacTask task = (JavacTask)
                    JAVAC.getTask(Writer.nullWriter(), files, error -> {}, List.of("-proc:none"), null, List.of(file));
            CompilationUnitTree unit = task.parse().iterator().next();
            return new DeclarationReader(java, unit, Trees.instance(task)).all(new TreePath(unit), unit.getTypeDecls());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Finds a declaration's name in the text after its type or modifiers, since javac's public trees lack its place. */
    public static int nameOffset(String name, TreePath path, Trees trees, String java) {
        Tree tree = path.getLeaf();
        Tree before = null;
        if (tree instanceof VariableTree variable) {
            before = variable.getType();
        } else if (tree instanceof MethodTree method) {
            before = method.getReturnType() != null ? method.getReturnType() : method.getModifiers();
        } else if (tree instanceof ClassTree type) {
            before = type.getModifiers();
        }
        SourcePositions positions = trees.getSourcePositions();
        int start = (int) Math.max(positions.getStartPosition(path.getCompilationUnit(), tree), 0);
        int afterType = before == null
                ? start
                : (int) Math.max(start, positions.getEndPosition(path.getCompilationUnit(), before));
        long end = positions.getEndPosition(path.getCompilationUnit(), tree);
        // In "int marks[]" the type ends after the name.
        for (int from : List.of(afterType, start)) {
            for (int at = java.indexOf(name, from); at >= 0 && (at < end || end < 0); at = java.indexOf(name, at + 1)) {
                if (IdentifierBounds.start(java, at) == at && IdentifierBounds.end(java, at) == at + name.length()) {
                    return at;
                }
            }
        }
        return start;
    }

    private static String withoutMarkup(SourceFile source) {
        StringBuilder java = new StringBuilder(source.text());
        for (TagNode markup : SyntaxWalk.parse(source).code().markup()) {
            SyntaxWalk.blank(java, markup.start(), markup.end());
            java.setCharAt(markup.start(), '"');
            java.setCharAt(Math.min(markup.start() + 1, java.length() - 1), '"');
        }
        return java.toString();
    }

    private List<Declaration> all(TreePath parent, List<? extends Tree> members) {
        List<Declaration> found = new ArrayList<>();
        for (Tree tree : members) {
            TreePath path = new TreePath(parent, tree);
            if (tree instanceof ClassTree type) {
                found.add(type(path, type));
            } else if (tree instanceof MethodTree method && parent.getLeaf() instanceof ClassTree owner) {
                found.add(method(path, method, owner));
            } else if (tree instanceof VariableTree field && parent.getLeaf() instanceof ClassTree owner) {
                ElementKind kind = isComponent(field, owner) ? ElementKind.RECORD_COMPONENT : ElementKind.FIELD;
                found.add(declared(
                        path,
                        field.getName().toString(),
                        kind,
                        field.getModifiers(),
                        shown(field),
                        List.of(),
                        List.of()));
            }
        }
        found.removeIf(declaration -> !SourceVersion.isIdentifier(declaration.name()));
        return found;
    }

    private Declaration type(TreePath path, ClassTree type) {
        ElementKind kind = ElementKind.valueOf(type.getKind().name());
        String name = type.getSimpleName().toString();
        List<Declaration> members = all(path, type.getMembers());
        String components = members.stream()
                .filter(member -> member.kind() == ElementKind.RECORD_COMPONENT)
                .map(Declaration::signature)
                .collect(Collectors.joining(", ", "(", ")"));
        String keyword =
                kind == ElementKind.ANNOTATION_TYPE ? "@interface" : kind.name().toLowerCase(Locale.ROOT);
        String signature = keyword + " " + name + (kind == ElementKind.RECORD ? components : "");
        List<String> supertypes =
                type.getImplementsClause().stream().map(Tree::toString).toList();
        return declared(path, name, kind, type.getModifiers(), signature, supertypes, members);
    }

    private Declaration method(TreePath path, MethodTree method, ClassTree owner) {
        String parameters = method.getParameters().stream()
                .map(DeclarationReader::shown)
                .collect(Collectors.joining(", ", "(", ")"));
        if (method.getReturnType() == null) {
            String name = owner.getSimpleName().toString();
            return declared(
                    path,
                    name,
                    ElementKind.CONSTRUCTOR,
                    method.getModifiers(),
                    name + parameters,
                    List.of(),
                    List.of());
        }
        String name = method.getName().toString();
        String result = method.getReturnType().toString();
        return declared(
                path,
                name,
                ElementKind.METHOD,
                method.getModifiers(),
                result + " " + name + parameters,
                List.of(result),
                List.of());
    }

    private Declaration declared(
            TreePath path,
            String name,
            ElementKind kind,
            ModifiersTree modifiers,
            String signature,
            List<String> types,
            List<Declaration> members) {
        SourcePositions positions = trees.getSourcePositions();
        int nameStart = nameOffset(name, path, trees, java);
        int start = (int) Math.max(positions.getStartPosition(unit, path.getLeaf()), 0);
        int end = (int) Math.max(positions.getEndPosition(unit, path.getLeaf()), nameStart + name.length());
        String comment = Objects.requireNonNullElse(trees.getDocComment(path), "");
        return new Declaration(
                name,
                kind,
                modifiers.getFlags(),
                signature,
                types,
                comment,
                Math.min(start, nameStart),
                nameStart,
                Math.min(end, java.length()),
                members);
    }

    private static boolean isComponent(VariableTree field, ClassTree owner) {
        return owner.getKind() == Tree.Kind.RECORD
                && !field.getModifiers().getFlags().contains(Modifier.STATIC);
    }

    private static String shown(VariableTree variable) {
        return variable.getType() + " " + variable.getName();
    }
}
