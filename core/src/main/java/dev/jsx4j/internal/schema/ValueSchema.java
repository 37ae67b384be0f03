package dev.jsx4j.internal.schema;

import dev.jsx4j.internal.value.Constraints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The JSON Schema of an attribute, with the definitions that it refers to. */
final class ValueSchema {
    private static final Set<String> DATA_KEYWORDS = Set.of("const", "default", "enum", "examples", "traits");
    private static final Set<String> NAME_MAPS = Set.of("properties", "patternProperties", "dependentSchemas");
    /** Keywords that could make a reference lead out of the schema's own files. */
    private static final Set<String> REFUSED_KEYWORDS = Set.of("$id", "$schema", "$dynamicRef", "$recursiveRef");
    /** Keywords that apply another schema to the same value, and so can go round without end. */
    private static final Set<String> IN_PLACE_KEYWORDS =
            Set.of("allOf", "anyOf", "oneOf", "not", "if", "then", "else", "dependentSchemas");

    private final Cursor declaration;
    private final Map<String, Cursor> defs;
    /** The declaration, then the definition that its {@code $ref} names, then the one that this names, and so on. */
    private final List<Cursor> layers = new ArrayList<>();

    ValueSchema(Cursor declaration, Map<String, Cursor> defs) {
        this.declaration = declaration;
        this.defs = defs;
        if (!(declaration.value() instanceof Map<?, ?>)) {
            throw declaration.invalid("it must be an object");
        }
        for (Cursor layer = declaration; layer.value() instanceof Map<?, ?>; layer = target(layer.get("$ref"))) {
            layers.add(layer);
            if (!layer.get("$ref").isPresent()) {
                break;
            } else if (layers.size() > defs.size() + 1) {
                throw layer.get("$ref").invalid("it refers to itself");
            }
        }
    }

    /** Returns a top-level keyword from the nearest layer that has it. */
    Cursor keyword(String name) {
        for (Cursor layer : layers) {
            Cursor keyword = layer.get(name);
            if (keyword.isPresent()) {
                return keyword;
            }
        }
        return declaration.get(name);
    }

    /** Returns the schema, once its references and patterns are known to be sound. */
    Object checked() {
        check(declaration, new HashSet<>(), Set.of());
        return Objects.requireNonNull(declaration.value());
    }

    private void check(Cursor schema, Set<String> seen, Set<String> appliedToThisValue) {
        if (schema.value() instanceof List<?>) {
            for (Cursor item : schema.items()) {
                check(item, seen, appliedToThisValue);
            }
            return;
        }
        for (Cursor keyword : schema.children()) {
            String name = keyword.key();
            Set<String> applied = IN_PLACE_KEYWORDS.contains(name) ? appliedToThisValue : Set.of();
            if (REFUSED_KEYWORDS.contains(name)) {
                throw keyword.invalid("an attribute's schema cannot have " + name);
            } else if (name.equals("$ref")) {
                checkReference(keyword, seen, appliedToThisValue);
            } else if (name.equals("pattern")) {
                Keywords.pattern(keyword);
            } else if (NAME_MAPS.contains(name)) {
                keyword.members().forEach(member -> check(member, seen, applied));
            } else if (!DATA_KEYWORDS.contains(name)) {
                check(keyword, seen, applied);
            }
        }
    }

    private void checkReference(Cursor ref, Set<String> seen, Set<String> appliedToThisValue) {
        Cursor target = target(ref);
        Set<String> applied = new HashSet<>(appliedToThisValue);
        if (!applied.add(target.key())) {
            throw ref.invalid("it refers to itself");
        } else if (seen.add(target.key())) {
            check(target, seen, applied);
        }
    }

    private Cursor target(Cursor ref) {
        String path = ref.string();
        if (!path.startsWith(Constraints.DEFS_PREFIX)) {
            throw ref.invalid("a reference must have the form " + Constraints.DEFS_PREFIX + "NAME");
        }
        Cursor target = defs.get(path.substring(Constraints.DEFS_PREFIX.length()));
        if (target == null) {
            throw ref.invalid("there is no such definition");
        }
        return target;
    }
}
