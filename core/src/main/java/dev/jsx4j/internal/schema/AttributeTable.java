package dev.jsx4j.internal.schema;

import dev.jsx4j.internal.value.Patterns;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of one element: its own, those that extensions add or widen, and those of its groups. An element may
 * have hundreds, so they are read one by one until a question needs them all.
 */
final class AttributeTable {
    /** @param families the attributes with a {@code namePattern}, such as {@code x-*}, in order */
    private record Whole(Map<String, AttributeModel> byName, List<AttributeModel> families) {}

    private final SchemaModel schema;
    private final Clashes clashes;
    private final Cursor element;
    private final AttributeGroup own;
    private final List<String> groups;

    /** A race only makes it twice. */
    private volatile @Nullable Whole whole;

    AttributeTable(SchemaModel schema, Cursor element) {
        this.schema = schema;
        this.clashes = schema.declarations.clashes;
        this.element = element;
        this.own = new AttributeGroup(schema, List.of(element.get("attributes")));
        for (Cursor group : element.get("groups").items()) {
            if (!schema.declarations.groups.containsKey(group.string())) {
                throw group.invalid("there is no such attribute group");
            }
        }
        this.groups = element.get("groups").strings();
    }

    List<AttributeModel> all() {
        return List.copyOf(whole().byName().values());
    }

    /** Returns the attribute of exactly this name, or else the family that the name belongs to, or {@code null}. */
    @Nullable
    AttributeModel find(String name) {
        AttributeModel exact = whole == null && !clashes.hasExtensions()
                ? firstDeclared(name)
                : whole().byName().get(name);
        if (exact != null && !exact.isFamily()) {
            return exact;
        }
        AttributeModel found = null;
        for (AttributeModel family : whole().families()) {
            if (found == null ? family.matchesName(name) : narrows(family, found, name)) {
                found = family;
            }
        }
        return found;
    }

    /** Without extensions, the first declaration of a name is the one that holds. */
    private @Nullable AttributeModel firstDeclared(String name) {
        AttributeModel found = own.get(name);
        for (int i = 0; found == null && i < groups.size(); i++) {
            found = schema.attributeGroup(groups.get(i)).get(name);
        }
        return found;
    }

    private Whole whole() {
        Whole known = whole;
        if (known == null) {
            whole = known = readWhole();
        }
        return known;
    }

    private Whole readWhole() {
        Map<String, AttributeModel> byName = new LinkedHashMap<>();
        List<Cursor> additions = schema.declarations.additionsTo(element);
        addAll(own, byName);
        for (Cursor addition : additions) {
            addAll(new AttributeGroup(schema, List.of(addition.get("attributes"))), byName);
        }
        for (String group : groups) {
            addAll(schema.attributeGroup(group), byName);
        }
        for (Cursor addition : additions) {
            addition.get("widen").members().forEach(wider -> widen(wider, byName));
        }
        List<AttributeModel> families = new ArrayList<>();
        for (AttributeModel attribute : byName.values()) {
            if (attribute.isFamily()) {
                families.add(attribute);
            }
        }
        if (clashes.hasExtensions()) {
            byName.values().removeIf(attribute -> isShadowed(attribute, families));
        }
        return new Whole(byName, families);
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

    private void addAll(AttributeGroup group, Map<String, AttributeModel> byName) {
        for (AttributeModel attribute : group.all()) {
            AttributeModel earlier = byName.putIfAbsent(attribute.name(), attribute);
            if (earlier != null
                    && areFromDifferentJars(earlier.declaration, attribute.declaration)
                    && clashes.winner(earlier.declaration, attribute.declaration)
                            .equals(attribute.declaration)) {
                byName.put(attribute.name(), attribute);
            }
        }
    }

    private void widen(Cursor wider, Map<String, AttributeModel> byName) {
        AttributeModel narrow = byName.get(wider.key());
        if (narrow == null) {
            throw wider.invalid("the element has no such attribute to widen");
        }
        byName.put(wider.key(), narrow.widenedBy(schema, wider));
    }

    /** A name that the host added later was the extension's before, if the extension has a pattern that matches it. */
    private boolean isShadowed(AttributeModel attribute, List<AttributeModel> families) {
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
