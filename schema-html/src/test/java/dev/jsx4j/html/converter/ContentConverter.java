package dev.jsx4j.html.converter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the source's content models and categories into ours. */
final class ContentConverter {
    private static final Pattern CATEGORY = Pattern.compile(":model\\(([\\w-]+)\\).*|#(script-supporting)");
    private static final Pattern DESCENDANTS = Pattern.compile(":has\\((.*)\\)\\)$");
    private static final Map<String, String> QUANTIFIERS =
            Map.of("require", "", "optional", "?", "zeroOrMore", "*", "oneOrMore", "*");

    private final Source source;
    private final Data categories;
    private final Map<String, String> idBySourceName = new HashMap<>();

    ContentConverter(Source source, Data categories, List<Entry> entries) {
        this.source = source;
        this.categories = categories;
        entries.forEach(entry -> idBySourceName.put(entry.sourceName(), entry.id()));
    }

    /** Returns the categories that an element is in, or may be in by its attributes. */
    Set<String> categoriesOf(Entry entry) {
        Set<String> found = new LinkedHashSet<>();
        categories.members().forEach((theirs, ours) -> {
            // A rule decides which inputs, images and players are interactive.
            String condition = theirs.equals("interactive") ? "^$" : "(\\[|:has).*";
            if (source.category(theirs).words().stream()
                    .anyMatch(member ->
                            member.replaceFirst(condition, "").replace('|', ':').equals(entry.sourceName()))) {
                found.add(ours.text());
            }
        });
        return found;
    }

    /**
     * Returns a content model, or nothing for an element without content. The source's "one or more" becomes "any
     * number", since HTML only advises against empty elements.
     */
    String contentOf(Entry entry) {
        List<String> parts = new ArrayList<>();
        for (Data part : partsOf(entry)) {
            part.members().forEach((kind, members) -> parts.add(part(entry, kind, members)));
        }
        return String.join(" ", parts);
    }

    /** Returns the selectors in the source's {@code :not(…, :has(…))}. */
    Set<String> forbiddenBy(Entry entry) {
        Set<String> forbidden = new LinkedHashSet<>();
        for (Data part : partsOf(entry)) {
            for (Data selector : part.members().values()) {
                Matcher descendants = DESCENDANTS.matcher(selector.text());
                if (descendants.find()) {
                    for (String descendant : descendants.group(1).split(", ", -1)) {
                        forbidden.addAll(selectors(descendant));
                    }
                }
            }
        }
        return forbidden;
    }

    private List<Data> partsOf(Entry entry) {
        return source.element(entry.sourceName())
                .get("contentModel")
                .get("contents")
                .items();
    }

    private String part(Entry entry, String kind, Data members) {
        if (kind.equals("transparent")) {
            return "#transparent*";
        } else if (!QUANTIFIERS.containsKey(kind)) {
            throw new IllegalStateException("Give a content model for " + entry.id());
        }
        Set<String> selectors = new LinkedHashSet<>();
        members.items().forEach(member -> selectors.addAll(selectors(member.text())));
        selectors.addAll(entry.get("takes").words());
        String choice = selectors.size() == 1
                ? selectors.iterator().next()
                : selectors.stream().collect(Collectors.joining(" | ", "(", ")"));
        return choice + QUANTIFIERS.get(kind);
    }

    /** Returns nothing for an element or a category that we lack. */
    private List<String> selectors(String theirs) {
        Matcher category = CATEGORY.matcher(theirs);
        if (category.matches()) {
            String name = category.group(1) != null ? category.group(1) : category.group(2);
            String ours = categories.get(name).text();
            if (ours.isEmpty()) {
                return List.of();
            }
            return source.category(name).words().contains("#text") ? List.of("@" + ours, "#text") : List.of("@" + ours);
        }
        String id = theirs.equals("#text") ? theirs : idBySourceName.get(theirs.replace('|', ':'));
        return id == null ? List.of() : List.of(id);
    }
}
