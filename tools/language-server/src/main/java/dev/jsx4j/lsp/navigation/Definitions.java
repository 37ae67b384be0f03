package dev.jsx4j.lsp.navigation;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.NameAtCursor;
import dev.jsx4j.lsp.text.DeclarationReader;
import dev.jsx4j.lsp.text.EditorDocument;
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
    public static List<Location> of(@Nullable NameAtCursor subject, Analysis analysis) {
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
                        .toTemplate(DeclarationReader.nameOffset(
                                name, path, trees, file.sourceMap().java()));
                EditorDocument document = analysis.about(file).document();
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
}
