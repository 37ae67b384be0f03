package dev.jsx4j.htmlimport;

import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Schema;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Spells a page's tags and attributes as the schema does: {@code viewBox} for {@code VIEWBOX}, and bare flags. */
final class SchemaSpelling {
    /** With a dot, a template would read the tag as a component. */
    private static final Pattern TAG = Pattern.compile("[a-z][\\w:-]*");

    private static final Pattern ATTRIBUTE = Pattern.compile("(?!jsx4j:)[A-Za-z_@:][\\w@:.-]*");

    private final Map<String, List<Definition>> byLowerCaseTag;
    private final Map<String, Map<String, String>> foreignNames = new HashMap<>();

    SchemaSpelling(Schema schema) {
        byLowerCaseTag = schema.definitions().stream().collect(Collectors.groupingBy(each -> lowerCase(each.tag())));
    }

    static boolean canSpellAttribute(String name) {
        return ATTRIBUTE.matcher(name).matches();
    }

    /** Returns whether a template can hold the element's start tag. It cannot hold Angular's {@code (click)}. */
    static boolean canSpell(Element element) {
        return TAG.matcher(element.normalName()).matches()
                && !element.nameIs(DraftBuilder.RAW_TAG)
                && element.attributes().asList().stream().allMatch(each -> canSpellAttribute(each.getKey()));
    }

    boolean hasTag(String tag) {
        return byLowerCaseTag.containsKey(tag);
    }

    /** Returns whether every element takes this attribute, which tells whether an extension is on. */
    boolean hasGlobalAttribute(String name) {
        return definitionsOf("div").stream().anyMatch(div -> div.attribute(name) != null);
    }

    String tag(Element element) {
        List<Definition> definitions = definitionsOf(element.normalName());
        return definitions.isEmpty() ? element.normalName() : definitions.get(0).tag();
    }

    Map<String, Object> attributes(Element element) {
        Map<String, String> spellings = SpaceTrimmer.isForeign(element)
                ? foreignNames.computeIfAbsent(element.normalName(), this::namesOf)
                : Map.of();
        Map<String, Object> attributes = new LinkedHashMap<>();
        element.attributes().forEach(attribute -> {
            String name = spellings.getOrDefault(lowerCase(attribute.getKey()), lowerCase(attribute.getKey()));
            String value = attribute.getValue();
            attributes.putIfAbsent(name, value.isEmpty() && isFlag(element, name) ? true : value);
        });
        return attributes;
    }

    private boolean isFlag(Element element, String name) {
        List<Definition> definitions = definitionsOf(element.normalName());
        return !definitions.isEmpty()
                && definitions.stream()
                        .map(definition -> definition.attribute(name))
                        .allMatch(attribute ->
                                attribute != null && attribute.traits().containsKey("boolean"));
    }

    private Map<String, String> namesOf(String tag) {
        return definitionsOf(tag).stream()
                .flatMap(definition -> definition.attributes().stream())
                .map(Attribute::name)
                .collect(Collectors.toMap(SchemaSpelling::lowerCase, name -> name, (first, second) -> first));
    }

    private List<Definition> definitionsOf(String tag) {
        return byLowerCaseTag.getOrDefault(tag, List.of());
    }

    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
