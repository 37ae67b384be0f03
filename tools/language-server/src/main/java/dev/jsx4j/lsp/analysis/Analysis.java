package dev.jsx4j.lsp.analysis;

import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.lsp.project.FileStamps;
import dev.jsx4j.lsp.project.Project;
import dev.jsx4j.lsp.text.CompletionProbe;
import dev.jsx4j.lsp.text.EditorDocument;
import dev.jsx4j.lsp.text.SyntaxPosition;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Place;
import dev.jsx4j.tooling.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * What the compiler made of a document, or of a {@link CompletionProbe} of it.
 *
 * @param inputs the files that were read for it; once one of them changes, it is out of date
 */
public record Analysis(
        EditorDocument document,
        Project project,
        Compilation compilation,
        CompiledFile file,
        FileStamps inputs,
        ProjectSources sources) {

    /** Returns the same check, with another of its files in the place of the document. */
    public Analysis about(CompiledFile other) {
        return other.equals(file)
                ? this
                : new Analysis(sources.documentOf(other.source()), project, compilation, other, inputs, sources);
    }

    public String text() {
        return file.source().text();
    }

    public SyntaxPosition placeAt(int offset) {
        return SyntaxPosition.at(text(), file.syntax(), offset);
    }

    /** Returns the diagnostics of this text and of its schemas. Other sources get theirs when they are opened. */
    public List<Diagnostic> diagnostics() {
        Set<String> others =
                compilation.files().stream().map(other -> other.source().name()).collect(Collectors.toSet());
        return compilation.diagnostics().stream()
                .filter(found -> document.holds(found)
                        || !others.contains(found.problem().location().file()))
                .toList();
    }

    public Optional<Vocabulary> schema() {
        return file.schema().map(Vocabulary::of);
    }

    /** Returns javac's view, unless javac gave up. */
    public Optional<JavaSymbols> symbols() {
        return compilation
                .javac()
                .flatMap(task -> file.tree().map(tree -> new JavaSymbols(task, tree, file.sourceMap())));
    }

    /**
     * Returns the contexts that the innermost tag at a position may stand in. There are several if a tag around it has
     * several definitions.
     */
    public List<Place> contextsOf(SyntaxPosition place) {
        Checker schema = file.schema().map(Checker::of).orElse(null);
        if (schema == null) {
            return List.of();
        }
        List<Place> contexts = List.of(file.contextOf(place.tags().get(0)).orElseThrow());
        for (TagNode ancestor : place.ancestors()) {
            if (!ancestor.isFragment()) {
                List<Place> inside = contexts.stream()
                        .flatMap(context ->
                                context.definitionsOf(ancestor.name()).stream().map(context::enter))
                        .distinct()
                        .toList();
                contexts = ancestor.isComponent() || inside.isEmpty() ? List.of(schema.root()) : inside;
            }
        }
        return contexts;
    }

    /** Returns the definitions that the innermost tag of a place may have. A component has none. */
    List<ElementSpec> definitionsOf(SyntaxPosition place) {
        return contextsOf(place).stream()
                .flatMap(context -> context.definitionsOf(place.tag().name()).stream())
                .filter(definition -> !place.tag().isComponent())
                .distinct()
                .toList();
    }

    /** Returns the record that a component's tag names. */
    Optional<TypeElement> recordOf(TagNode tag) {
        return symbols()
                .filter(symbols -> tag.isComponent())
                .map(symbols -> symbols.elementAt(tag.nameStart() + tag.name().length() - 1))
                .filter(element -> element.getKind() == ElementKind.RECORD)
                .map(TypeElement.class::cast);
    }
}
