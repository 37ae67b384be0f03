package dev.jsx4j.internal.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Attributes that are declared together: a named group, an element's own, or those that one extension adds to it. Each is
 * read when it is first asked for.
 */
final class AttributeGroup {
    private final SchemaModel schema;
    private final Map<String, Cursor> declarations;
    private final Map<String, AttributeModel> made = new ConcurrentHashMap<>();

    AttributeGroup(SchemaModel schema, List<Cursor> sections) {
        this.schema = schema;
        this.declarations = schema.declarations.merged(sections);
    }

    List<AttributeModel> all() {
        List<AttributeModel> all = new ArrayList<>();
        for (String name : declarations.keySet()) {
            all.add(Objects.requireNonNull(get(name)));
        }
        return all;
    }

    @Nullable
    AttributeModel get(String name) {
        Cursor declaration = declarations.get(name);
        if (declaration == null) {
            return null;
        }
        AttributeModel known = made.get(name);
        if (known != null) {
            return known;
        }
        AttributeModel read = new AttributeModel(schema, declaration, List.of());
        return Objects.requireNonNullElse(made.putIfAbsent(name, read), read);
    }
}
