package dev.jsx4j.internal.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attributes of one element: its own, those that extensions add, and those of its groups. */
final class AttributeTable {
    private final Declarations declarations;
    private final Map<String, AttributeModel> byName = new LinkedHashMap<>();
    private final List<AttributeModel> patterned = new ArrayList<>();

    AttributeTable(SchemaModel schema, Cursor element) {
        this.declarations = schema.declarations;
        for (Cursor own : element.get("attributes").members()) {
            add(new AttributeModel(schema, own));
        }
        for (Cursor added :
                declarations.extensions.getOrDefault(element.key(), Map.of()).values()) {
            add(new AttributeModel(schema, added));
        }
        for (Cursor group : element.get("groups").items()) {
            if (!declarations.groups.containsKey(group.string())) {
                throw group.invalid("there is no such attribute group");
            }
            schema.group(group.string()).forEach(this::add);
        }
    }

    List<AttributeModel> all() {
        return List.copyOf(byName.values());
    }

    @Nullable
    AttributeModel find(String name) {
        AttributeModel exact = byName.get(name);
        if (exact != null && !exact.isFamily()) {
            return exact;
        }
        for (AttributeModel family : patterned) {
            if (family.matchesName(name)) {
                return family;
            }
        }
        return null;
    }

    private void add(AttributeModel attribute) {
        AttributeModel earlier = byName.putIfAbsent(attribute.name(), attribute);
        if (earlier == null && attribute.isFamily()) {
            patterned.add(attribute);
        } else if (earlier != null && areFromDifferentJars(earlier.declaration, attribute.declaration)) {
            throw Declarations.conflict(earlier.declaration, attribute.declaration);
        }
    }

    /** One author may narrow a group's attribute for one element. Two who chose the same name must be told. */
    private boolean areFromDifferentJars(Cursor a, Cursor b) {
        return !a.file().equals(b.file()) && (declarations.isFromExtension(a) || declarations.isFromExtension(b));
    }
}
