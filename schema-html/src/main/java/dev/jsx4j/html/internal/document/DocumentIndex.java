package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The elements of a document or a shadow tree, and what they can be found by. */
final class DocumentIndex {
    /** What may stand around an id in markup. */
    private static final Pattern NOT_IN_ID = Pattern.compile("[\\s\"'<>=]++");

    final List<InspectedTag> elements;

    private final Map<String, InspectedTag> byId = new HashMap<>();
    private final Set<String> mapNames = new HashSet<>();
    private final Map<String, Set<String>> referencedIds = new HashMap<>();
    /** Raw markup is not parsed, so any word of it may be an id or a role there. */
    private final Set<String> rawWords = new HashSet<>();

    DocumentIndex(List<InspectedTag> elements) {
        this.elements = elements;
        for (InspectedTag element : elements) {
            String id = element.text("id");
            if (id != null) {
                byId.putIfAbsent(id, element);
            }
            if (element.is("map")) {
                mapNames.add("#" + element.text("name"));
            } else if (element.is("raw-html")) {
                NOT_IN_ID.splitAsStream(String.valueOf(element.textContent())).forEach(rawWords::add);
            }
        }
    }

    static List<String> idsIn(InspectedTag element, String attribute) {
        return Tokens.words(Objects.requireNonNullElse(element.text(attribute), ""));
    }

    @Nullable
    InspectedTag withId(String id) {
        return byId.get(id);
    }

    boolean rawMarkupMentions(String word) {
        return rawWords.contains(word) || rawWords.contains(word + "/");
    }

    /** Returns whether a {@code usemap}, such as {@code #planets}, may lead to a map. */
    boolean mayHaveMap(String hashName) {
        return mapNames.contains(hashName) || rawMarkupMentions("map");
    }

    /** Returns whether any element names this one's id in an attribute, such as {@code aria-owns}. */
    boolean isNamedBy(String attribute, InspectedTag element) {
        Set<String> ids = referencedIds.computeIfAbsent(
                attribute,
                name -> elements.stream()
                        .flatMap(each -> idsIn(each, name).stream())
                        .collect(Collectors.toCollection(HashSet::new)));
        return ids.contains(element.text("id"));
    }
}
