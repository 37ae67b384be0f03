package dev.jsx4j.lsp.navigation;

import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.NameAtCursor;
import dev.jsx4j.lsp.analysis.Workspace;
import dev.jsx4j.lsp.text.EditorDocument;
import dev.jsx4j.lsp.text.IdentifierBounds;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;
import org.eclipse.lsp4j.Location;

/**
 * Every place where one Java element is named: in Java, as a tag, as an attribute, or in its {@code @param}.
 *
 * @param target the element, in the compilation of {@code analysis}
 * @param analysis a check of all the sources that have the name as a word
 */
public record References(Element target, Analysis analysis, List<Occurrence> occurrences) {
    /** The name at an offset of a document. */
    public record Occurrence(EditorDocument document, int start, boolean declares) {}

    /** Searches the project, tests included, for what the name at a cursor means. */
    public static Optional<References> search(Workspace workspace, EditorDocument document, int cursor) {
        NameAtCursor name = NameAtCursor.at(workspace.analyse(document), cursor);
        Element element = name == null ? null : name.declaration();
        if (element == null) {
            return Optional.empty();
        }
        Element target = sharedName(element);
        List<SourceFile> others = isLocal(target)
                ? List.of()
                : workspace.sourcesMentioning(target.getSimpleName().toString(), document);
        return in(workspace.analyseTogether(document, others), cursor);
    }

    /** Searches the files of a check for what the name at a cursor in its document means. */
    public static Optional<References> in(Analysis analysis, int cursor) {
        NameAtCursor name = NameAtCursor.at(analysis, cursor);
        Element element = name == null ? null : name.declaration();
        if (element == null) {
            return Optional.empty();
        }
        Element target = sharedName(element);
        Map<Occurrence, Element> namesakes = new LinkedHashMap<>();
        for (CompiledFile file : analysis.checkedFiles()) {
            addNamesakes(target.getSimpleName().toString(), analysis.about(file), namesakes);
        }
        Set<Element> family = withOverrides(target, namesakes.values(), analysis);
        namesakes.values().removeIf(other -> !family.contains(other));
        return Optional.of(new References(target, analysis, List.copyOf(namesakes.keySet())));
    }

    public String name() {
        return target.getSimpleName().toString();
    }

    public List<Location> locations(boolean withDeclarations) {
        return occurrences.stream()
                .filter(occurrence -> withDeclarations || !occurrence.declares())
                .map(it -> new Location(
                        it.document().uri(), it.document().range(it.start(), it.start() + name().length())))
                .toList();
    }

    /** Returns whether no other file can name an element. A method's parameter may be a tag's attribute. */
    public static boolean isLocal(Element element) {
        return switch (element.getKind()) {
            case LOCAL_VARIABLE, BINDING_VARIABLE, RESOURCE_VARIABLE, EXCEPTION_PARAMETER, TYPE_PARAMETER -> true;
            case PARAMETER ->
                !(element.getEnclosingElement() instanceof ExecutableElement method
                        && method.getParameters().contains(element)
                        && method.getSimpleName().toString().matches("\\p{Lu}.*"));
            default -> element.getModifiers().contains(Modifier.PRIVATE);
        };
    }

    private static void addNamesakes(String name, Analysis file, Map<Occurrence, Element> found) {
        String text = file.text();
        for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
            boolean isWord =
                    IdentifierBounds.start(text, at) == at && IdentifierBounds.end(text, at) == at + name.length();
            NameAtCursor word = isWord ? NameAtCursor.at(file, at) : null;
            Element element =
                    word == null || word.start() != at || word.end() != at + name.length() ? null : word.declaration();
            if (element != null) {
                found.put(
                        new Occurrence(
                                file.document(),
                                at,
                                file.symbols().orElseThrow().declaresAt(at)),
                        sharedName(element));
            }
        }
    }

    /** A method must keep the name of those that it overrides, and of those that override it. */
    private static Set<Element> withOverrides(Element target, Collection<Element> namesakes, Analysis analysis) {
        Set<Element> family = new HashSet<>(Set.of(target));
        Set<Element> others = new HashSet<>(namesakes);
        Elements elements = analysis.symbols().orElseThrow().elements;
        for (Deque<Element> open = new ArrayDeque<>(family); !open.isEmpty(); ) {
            Element member = open.pop();
            for (Element other : others) {
                if ((overrides(member, other, elements) || overrides(other, member, elements)) && family.add(other)) {
                    open.push(other);
                }
            }
        }
        return family;
    }

    private static boolean overrides(Element one, Element other, Elements elements) {
        return asMethod(one) instanceof ExecutableElement method
                && asMethod(other) instanceof ExecutableElement overridden
                && method.getEnclosingElement() instanceof TypeElement owner
                && elements.overrides(method, overridden, owner);
    }

    private static Element asMethod(Element element) {
        return element instanceof RecordComponentElement component ? component.getAccessor() : element;
    }

    /** Returns the type for its constructor, and a record's component for its field, accessor or constructor parameter. */
    private static Element sharedName(Element element) {
        Element owner = element.getEnclosingElement();
        if (element.getKind() == ElementKind.CONSTRUCTOR && owner != null) {
            return owner;
        }
        if (owner instanceof ExecutableElement constructor
                && isCanonical(constructor)
                && constructor.getParameters().contains(element)) {
            owner = constructor.getEnclosingElement();
        }
        if (owner instanceof TypeElement type) {
            for (RecordComponentElement component : type.getRecordComponents()) {
                if (component.getSimpleName().equals(element.getSimpleName())
                        && (element instanceof VariableElement || element.equals(component.getAccessor()))) {
                    return component;
                }
            }
        }
        return element;
    }

    private static boolean isCanonical(ExecutableElement constructor) {
        return constructor.getKind() == ElementKind.CONSTRUCTOR
                && constructor.getEnclosingElement() instanceof TypeElement type
                && headings(constructor.getParameters()).equals(headings(type.getRecordComponents()));
    }

    private static List<String> headings(List<? extends Element> variables) {
        return variables.stream()
                .map(variable -> variable.getSimpleName().toString())
                .toList();
    }
}
