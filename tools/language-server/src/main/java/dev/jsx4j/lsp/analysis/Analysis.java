package dev.jsx4j.lsp.analysis;

import dev.jsx4j.compiler.check.MethodComponents;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.CompilerCodes;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler made of a document, or of a {@link CompletionProbe} of it.
 *
 * @param inputs the files that were read for it; once one of them changes, it is out of date
 * @param lacksMembers whether an annotation processor has yet to add code that it may use
 */
public record Analysis(
        EditorDocument document,
        Project project,
        Compilation compilation,
        CompiledFile file,
        FileStamps inputs,
        ProjectSources sources,
        boolean lacksMembers) {

    private static final String CHILDREN = "children";

    /** Matches the Java before markup whose value is that of its hole: nothing, or up to a branch or a lambda's arrow. */
    private static final Pattern IS_VALUE = Pattern.compile("(^|->|[?:])[\\s(]*$");

    /** An attribute of a component's tag, or its children. */
    private record Slot(TagNode component, String attribute) {}

    /** Returns the same check, with another of its files in the place of the document. */
    public Analysis about(CompiledFile other) {
        return other.equals(file)
                ? this
                : new Analysis(
                        sources.documentOf(other.source()), project, compilation, other, inputs, sources, lacksMembers);
    }

    public String text() {
        return file.source().text();
    }

    public SyntaxPosition placeAt(int offset) {
        return SyntaxPosition.at(text(), file.syntax(), offset);
    }

    /** Returns the diagnostics of this text and of its schemas. Other sources get theirs when they are checked. */
    public List<Diagnostic> diagnostics() {
        Set<String> others =
                compilation.files().stream().map(other -> other.source().name()).collect(Collectors.toSet());
        return compilation.diagnostics().stream()
                .filter(found -> document.holds(found)
                        || !others.contains(found.problem().location().file()))
                .filter(found -> !lacksMembers
                        || !found.isFromJavac()
                        || found.problem().code().equals(CompilerCodes.JAVA_SYNTAX))
                .toList();
    }

    /** Returns the check's files that were read whole: the document, and those that were checked with it. */
    public List<CompiledFile> checkedFiles() {
        return compilation.files().stream().filter(each -> !each.isStandIn()).toList();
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
        TagNode top = place.tags().get(0);
        List<Place> contexts = slotOfValue(top)
                .map(this::placesIn)
                .filter(places -> !places.isEmpty())
                .orElseGet(() -> List.of(file.contextOf(top).orElseThrow()));
        for (TagNode ancestor : place.ancestors()) {
            if (!ancestor.isFragment()) {
                List<Place> inside = ancestor.isComponent()
                        ? placesIn(new Slot(ancestor, CHILDREN))
                        : contexts.stream()
                                .flatMap(context -> context.definitionsOf(ancestor.name()).stream()
                                        .map(context::enter))
                                .distinct()
                                .toList();
                contexts = inside.isEmpty() ? List.of(schema.root()) : inside;
            }
        }
        return contexts;
    }

    /** Returns which tags fit wherever the component that is given the innermost tag at a position puts it. */
    public Predicate<String> tagsFitting(SyntaxPosition place) {
        TagNode parent = nearestTag(place.ancestors());
        Optional<Slot> slot = parent != null
                ? Optional.of(new Slot(parent, CHILDREN))
                : slotOfValue(place.tags().get(0));
        return slot.flatMap(it -> file.componentAt(it.component())
                        .<Predicate<String>>map(use -> tag -> use.admits(it.attribute(), tag)))
                .orElse(tag -> true);
    }

    /** Returns what a markup expression is given to, if it is a hole's value or that of a branch or a lambda there. */
    private Optional<Slot> slotOfValue(TagNode markup) {
        SyntaxPosition around = placeAt(Math.max(markup.start() - 1, 0));
        TagNode owner = nearestTag(around.tags());
        if (owner == null || !owner.isComponent() || around.part() != SyntaxPosition.Part.JAVA) {
            return Optional.empty();
        }
        String before = text().substring(Math.min(around.code().start(), markup.start()), markup.start());
        return IS_VALUE.matcher(before).find()
                ? Optional.of(new Slot(
                        owner,
                        around.attribute() == null
                                ? CHILDREN
                                : around.attribute().name()))
                : Optional.empty();
    }

    private List<Place> placesIn(Slot slot) {
        return file.componentAt(slot.component())
                .map(use -> use.placesOf(slot.attribute()))
                .orElse(List.of());
    }

    private static @Nullable TagNode nearestTag(List<TagNode> tags) {
        return tags.stream()
                .filter(tag -> !tag.isFragment())
                .reduce((outer, inner) -> inner)
                .orElse(null);
    }

    /** Returns the definitions that the innermost tag of a place may have. A component has none. */
    List<ElementSpec> definitionsOf(SyntaxPosition place) {
        return contextsOf(place).stream()
                .flatMap(context -> context.definitionsOf(place.tag().name()).stream())
                .filter(definition -> !place.tag().isComponent())
                .distinct()
                .toList();
    }

    /** Returns the record's components or the method's parameters that a tag sets, by their names as attributes. */
    Map<String, Element> attributesOf(TagNode tag) {
        Element component = symbols()
                .filter(symbols -> tag.isComponent())
                .map(symbols -> symbols.elementAt(tag.nameStart() + tag.name().length() - 1))
                .orElse(null);
        Map<String, Element> attributes = new LinkedHashMap<>();
        if (component instanceof TypeElement type) {
            type.getRecordComponents()
                    .forEach(each -> attributes.put(each.getSimpleName().toString(), each));
        } else if (component instanceof ExecutableElement method) {
            List<String> names = Objects.requireNonNullElse(MethodComponents.attributeNames(method), List.of());
            for (int i = 0; i < names.size(); i++) {
                attributes.put(names.get(i), method.getParameters().get(i));
            }
        }
        return attributes;
    }
}
