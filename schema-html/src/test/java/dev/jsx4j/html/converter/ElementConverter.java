package dev.jsx4j.html.converter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Makes an element's definition from the source and our corrections. */
final class ElementConverter {
    private final Source source;
    private final Data names;
    private final AttributeConverter attributes;
    private final ContentConverter content;
    private final Map<String, Map<String, Object>> groups = new LinkedHashMap<>();

    ElementConverter(Source source, Data names, AttributeConverter attributes, ContentConverter content) {
        this.source = source;
        this.names = names;
        this.attributes = attributes;
        this.content = content;
        names.get("groups").members().forEach((name, group) -> groups.put(name, convertGroup(group)));
    }

    Map<String, Map<String, Object>> groups() {
        return groups;
    }

    Map<String, Object> convert(Entry entry) {
        Data scope = names.get("scopes").get(entry.scope());
        Map<String, Object> element = new LinkedHashMap<>();
        copy(entry, element, "description", "tag", "tagPattern");
        put(element, "categories", categoriesOf(entry, scope));
        Set<String> groupNames = groupsOf(entry, scope);
        put(element, "groups", groupNames);
        Map<String, Object> own = attributesOf(entry, groupNames);
        if (!own.isEmpty()) {
            element.put("attributes", own);
        }
        put(element, "required", requiredBy(entry));
        String model = entry.get("content").isPresent() ? entry.get("content").text() : content.contentOf(entry);
        if (!model.isEmpty()) {
            element.put("content", model);
        }
        if (model.contains("#transparent")) {
            element.put("transparent", "@flow | #text");
        }
        put(element, "forbids", forbiddenBy(entry, scope));
        copy(entry, element, "transparent", "counts", "resetsForbidden", "trustedOnly", "keepsLineBreaks", "advice");
        Map<String, Object> traits = entry.get("traits").or(scope.get("traits")).toMap();
        boolean isVoid = model.isEmpty() && source.element(entry.sourceName()).isPresent();
        if (isVoid && entry.scope().equals("html") && !entry.get("traits").isPresent()) {
            traits.put("void", true);
        }
        if (!traits.isEmpty()) {
            element.put("traits", traits);
        }
        return element;
    }

    /** Returns the source's attributes that are not in one of our groups, current or not. */
    Map<String, Data> sourceAttributes(Entry entry) {
        Data spec = source.element(entry.sourceName());
        Map<String, Data> found = new TreeMap<>();
        spec.get("globalAttrs").members().forEach((group, chosen) -> {
            if (!names.get("replacedGroups").words().contains(group)) {
                Map<String, Data> shared = source.group(group);
                Set<String> ours = groups.getOrDefault(
                                names.get("sharedGroups").get(group).text(), Map.of())
                        .keySet();
                for (String name : chosen.isTrue() ? shared.keySet() : chosen.words()) {
                    boolean isDropped = spec.get("attributes").get(name).value() == null && !ours.isEmpty();
                    if (!ours.contains(name) && !isDropped && shared.containsKey(name)) {
                        // The group's conditions are written for links, and do not fit its other users.
                        found.put(name, shared.get(name).with(new Data(Map.of("condition", List.of()))));
                    }
                }
            }
        });
        spec.get("attributes").members().forEach((name, own) -> found.merge(name, own, Data::with));
        return found;
    }

    private Map<String, Object> convertGroup(Data group) {
        Map<String, Data> members = source.group(group.get("source").text());
        Set<String> chosen = currentNames(members, group);
        Map<String, Object> converted = new LinkedHashMap<>();
        for (String name : chosen) {
            Data theirs = members.getOrDefault(name, Data.MISSING);
            Map<String, Object> schema = attributes.convert(group.get("scope").text(), "", name, theirs);
            attributes.addTraits(schema, AttributeConverter.conditionsOf(theirs));
            markIfLater(schema, name, group);
            converted.put(name, schema);
        }
        return converted;
    }

    private Map<String, Object> attributesOf(Entry entry, Set<String> groupNames) {
        Map<String, Data> theirs = sourceAttributes(entry);
        Map<String, Object> own = new TreeMap<>();
        for (String name : currentNames(theirs, entry.corrections())) {
            Data attribute = theirs.getOrDefault(name, Data.MISSING);
            Object shared = groupNames.stream()
                    .map(group -> groups.get(group).get(name))
                    .filter(schema -> schema != null)
                    .findFirst()
                    .orElse(null);
            if (shared != null
                    && !attribute.get("type").isPresent()
                    && !entry.get("add").words().contains(name)) {
                continue;
            }
            Map<String, Object> schema = attributes.convert(entry.scope(), entry.id(), name, attribute);
            attributes.addTraits(schema, conditionsOf(entry, name, attribute));
            markIfLater(schema, name, entry.corrections());
            if (!schema.equals(shared)) {
                own.put(name, schema);
            }
        }
        return own;
    }

    /** An extension may have added the name before the schema did, and must then keep working. */
    private static void markIfLater(Map<String, Object> schema, String name, Data corrections) {
        if (corrections.get("addedLater").words().contains(name)) {
            schema.put("addedLater", true);
        }
    }

    private static Map<String, Object> conditionsOf(Entry entry, String name, Data attribute) {
        Data keywords = entry.get("onlyIf").get(name);
        if (keywords.isPresent()) {
            return Map.of("onlyIf", keywords.value());
        }
        for (Map.Entry<String, Data> need : entry.get("needs").members().entrySet()) {
            if (need.getValue().words().contains(name)) {
                return Map.of("needs", List.of(need.getKey()));
            }
        }
        return entry.get("dropConditions").words().contains(name)
                ? Map.of()
                : AttributeConverter.conditionsOf(attribute);
    }

    private static Set<String> currentNames(Map<String, Data> theirs, Data corrections) {
        Set<String> chosen = new LinkedHashSet<>();
        theirs.forEach((name, attribute) -> {
            if (Source.isCurrent(attribute) && !attribute.get("noUse").isTrue()) {
                chosen.add(name);
            }
        });
        chosen.addAll(corrections.get("add").words());
        corrections.get("drop").words().forEach(chosen::remove);
        return chosen;
    }

    private List<String> requiredBy(Entry entry) {
        if (entry.get("required").isPresent()) {
            return entry.get("required").words();
        }
        return sourceAttributes(entry).entrySet().stream()
                .filter(attribute -> attribute.getValue().get("required").isTrue())
                .filter(attribute ->
                        attribute.getValue().get("condition").items().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
    }

    private Set<String> categoriesOf(Entry entry, Data scope) {
        Set<String> categories = content.categoriesOf(entry);
        categories.addAll(entry.get("categories").words());
        if (!entry.get("tag").isPresent()) {
            categories.addAll(scope.get("categories").words());
        }
        entry.get("notIn").words().forEach(categories::remove);
        return categories;
    }

    private Set<String> groupsOf(Entry entry, Data scope) {
        Set<String> chosen = new LinkedHashSet<>(scope.get("groups").words());
        Data theirs = source.element(entry.sourceName()).get("globalAttrs");
        names.get("sharedGroups").members().forEach((group, ours) -> {
            if (theirs.get(group).isPresent()) {
                chosen.add(ours.text());
            }
        });
        chosen.addAll(entry.get("groups").words());
        entry.get("dropGroups").words().forEach(chosen::remove);
        return chosen;
    }

    private Set<String> forbiddenBy(Entry entry, Data scope) {
        Set<String> forbidden = content.forbiddenBy(entry);
        forbidden.addAll(entry.get("forbids").words());
        forbidden.addAll(scope.get("forbids").words());
        entry.get("allows").words().forEach(forbidden::remove);
        return forbidden;
    }

    private static void copy(Entry entry, Map<String, Object> element, String... keys) {
        for (String key : keys) {
            if (entry.get(key).isPresent()) {
                element.put(key, entry.get(key).value());
            }
        }
    }

    private static void put(Map<String, Object> element, String key, Collection<String> names) {
        if (!names.isEmpty()) {
            element.put(key, new ArrayList<>(names));
        }
    }
}
