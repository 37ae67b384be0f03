package dev.jsx4j.internal.schema;

import dev.jsx4j.internal.value.Patterns;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attributes of one element: its own, those that extensions add or widen, and those of its groups. */
final class AttributeTable {
    private final Clashes clashes;
    private final Map<String, AttributeModel> byName = new LinkedHashMap<>();

    /** The attributes with a {@code namePattern}, such as {@code x-*}, in order. */
    private final List<AttributeModel> families = new ArrayList<>();

    AttributeTable(SchemaModel schema, Cursor element) {
        Declarations declarations = schema.declarations;
        this.clashes = declarations.clashes;
        for (Cursor own : element.get("attributes").members()) {
            add(new AttributeModel(schema, own, List.of()));
        }
        for (Cursor addition : declarations.additionsTo(element)) {
            for (Cursor added : addition.get("attributes").members()) {
                add(new AttributeModel(schema, added, List.of()));
            }
        }
        for (Cursor group : element.get("groups").items()) {
            if (!declarations.groups.containsKey(group.string())) {
                throw group.invalid("there is no such attribute group");
            }
            for (AttributeModel attribute : schema.group(group.string())) {
                add(attribute);
            }
        }
        for (Cursor addition : declarations.additionsTo(element)) {
            addition.get("widen").members().forEach(wider -> widen(schema, wider));
        }
        for (AttributeModel attribute : byName.values()) {
            if (attribute.isFamily()) {
                families.add(attribute);
            }
        }
        if (clashes.hasExtensions()) {
            byName.values().removeIf(this::isShadowedByAFamily);
        }
    }

    List<AttributeModel> all() {
        return List.copyOf(byName.values());
    }

    /** Returns the attribute of exactly this name, or else the family that the name belongs to, or {@code null}. */
    @Nullable
    AttributeModel find(String name) {
        AttributeModel exact = byName.get(name);
        if (exact != null && !exact.isFamily()) {
            return exact;
        }
        AttributeModel found = null;
        for (AttributeModel family : families) {
            if (found == null ? family.matchesName(name) : narrows(family, found, name)) {
                found = family;
            }
        }
        return found;
    }

    /**
     * The first pattern that matches wins, unless an extension has a narrower one: {@code ^x-on} narrows {@code ^x-},
     * because it needs more of the name before it matches. It never opens an attribute that was closed to data.
     */
    private boolean narrows(AttributeModel later, AttributeModel earlier, String name) {
        if (!clashes.isFromExtension(later.declaration)
                || !later.matchesName(name)
                || (earlier.trustedOnly() && !later.trustedOnly())) {
            return false;
        }
        int order =
                Patterns.shortestMatch(later::matchesName, name) - Patterns.shortestMatch(earlier::matchesName, name);
        return order > 0 || (order == 0 && later.trustedOnly() && !earlier.trustedOnly());
    }

    private void add(AttributeModel attribute) {
        AttributeModel earlier = byName.putIfAbsent(attribute.name(), attribute);
        if (earlier != null
                && areFromDifferentJars(earlier.declaration, attribute.declaration)
                && clashes.winner(earlier.declaration, attribute.declaration).equals(attribute.declaration)) {
            byName.put(attribute.name(), attribute);
        }
    }

    private void widen(SchemaModel schema, Cursor wider) {
        AttributeModel narrow = byName.get(wider.key());
        if (narrow == null) {
            throw wider.invalid("the element has no such attribute to widen");
        }
        byName.put(wider.key(), narrow.widenedBy(schema, wider));
    }

    /** A name that the host added later was the extension's before, if the extension has a pattern that matches it. */
    private boolean isShadowedByAFamily(AttributeModel attribute) {
        return !attribute.isFamily()
                && !attribute.trustedOnly()
                && attribute.declaration.isAddedLater()
                && families.stream()
                        .anyMatch(family -> family.matchesName(attribute.name())
                                && clashes.shadows(family.declaration, attribute.declaration));
    }

    /** One author may narrow a group's attribute for one element. Two authors who chose the same name must be told. */
    private boolean areFromDifferentJars(Cursor a, Cursor b) {
        return !a.file().equals(b.file()) && (clashes.isFromExtension(a) || clashes.isFromExtension(b));
    }
}
