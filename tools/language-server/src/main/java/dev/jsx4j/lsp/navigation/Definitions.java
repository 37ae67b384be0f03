package dev.jsx4j.lsp.navigation;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.NameAtCursor;
import dev.jsx4j.lsp.analysis.Workspace;
import dev.jsx4j.lsp.text.EditorDocument;
import dev.jsx4j.lsp.text.IdentifierBounds;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.util.ElementFilter;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** Finds where a Java element is declared, in a template or in a Java source. */
public final class Definitions {
    private Definitions() {}

    /** Returns the place of the declared name, or nothing if the element comes from a class file. */
    public static List<Location> of(@Nullable NameAtCursor subject, Analysis analysis, Workspace workspace) {
        Element element = subject == null ? null : subject.declaration();
        if (element == null) {
            return List.of();
        }
        Trees trees = analysis.symbols().orElseThrow().trees;
        TreePath path = declarationOf(element, trees);
        for (CompiledFile file : analysis.compilation().files()) {
            if (path != null && file.tree().equals(Optional.of(path.getCompilationUnit()))) {
                String name = element.getSimpleName().toString();
                int start = file.sourceMap()
                        .toTemplate(
                                nameOffset(name, path, trees, file.sourceMap().java()));
                EditorDocument document = file.equals(analysis.file())
                        ? analysis.document()
                        : new EditorDocument(
                                workspace.uriOf(file.source().path().orElseThrow()), null, file.source(), false);
                return List.of(new Location(document.uri(), document.range(start, start + name.length())));
            }
        }
        return List.of();
    }

    /** A record's component and its implicit accessor have no tree, but its field has one, in the record's header. */
    private static @Nullable TreePath declarationOf(Element element, Trees trees) {
        TreePath own = element.getKind() == ElementKind.RECORD_COMPONENT ? null : trees.getPath(element);
        Element owner = element.getEnclosingElement();
        if (own != null || owner == null || owner.getKind() != ElementKind.RECORD) {
            return own;
        }
        return ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
                .filter(field -> field.getSimpleName().equals(element.getSimpleName()))
                .findFirst()
                .map(trees::getPath)
                .orElse(null);
    }

    /**
     * Finds a declaration's name in the text after its type or modifiers, since javac's public trees lack its position.
     */
    private static int nameOffset(String name, TreePath path, Trees trees, String java) {
        Tree tree = path.getLeaf();
        Tree before = tree instanceof VariableTree variable
                ? variable.getType()
                : tree instanceof MethodTree method
                        ? method.getReturnType()
                        : tree instanceof ClassTree type ? type.getModifiers() : null;
        SourcePositions positions = trees.getSourcePositions();
        int start = (int) Math.max(positions.getStartPosition(path.getCompilationUnit(), tree), 0);
        int from = before == null
                ? start
                : (int) Math.max(start, positions.getEndPosition(path.getCompilationUnit(), before));
        for (int at = java.indexOf(name, from); at >= 0; at = java.indexOf(name, at + 1)) {
            if (IdentifierBounds.start(java, at) == at && IdentifierBounds.end(java, at) == at + name.length()) {
                return at;
            }
        }
        return start;
    }
}
