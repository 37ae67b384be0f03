package dev.jsx4j.internal.value;

import dev.jsx4j.internal.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a JSON Schema. The common keywords become plain checks, since networknt costs many times a render. A schema
 * with any other keyword goes to networknt whole.
 */
public final class Constraints {
    public static final String DEFS_PREFIX = "#/$defs/";

    /** Keywords that never refuse a value: JSON Schema's annotations, and ours. */
    static final Set<String> ANNOTATIONS = Set.of(
            "$comment",
            "default",
            "deprecated",
            "description",
            "examples",
            "format",
            "title",
            "addedLater",
            "content",
            "ignoreCase",
            "javaType",
            "namePattern",
            "standsFor",
            "traits",
            "trustedOnly",
            "uniqueIn");

    /** @param title what to say in place of the words of the check that fails */
    @SuppressWarnings("ArrayRecordComponent") // Constraints are never compared.
    private record AllOf(Constraint[] checks, @Nullable String title) implements Constraint {
        @Override
        public @Nullable String unmet(@Nullable Object value) {
            for (Constraint check : checks) {
                String unmet = check.unmet(value);
                if (unmet != null) {
                    return title != null ? title : unmet;
                }
            }
            return null;
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Constraints are never compared.
    private record AnyOf(Constraint[] branches) implements Constraint {
        @Override
        public @Nullable String unmet(@Nullable Object value) {
            for (Constraint branch : branches) {
                if (branch.unmet(value) == null) {
                    return null;
                }
            }
            return Wording.anyOf(Arrays.stream(branches)
                    .map(branch -> String.valueOf(branch.unmet(value)))
                    .distinct()
                    .toList());
        }
    }

    private record EachItem(Constraint check) implements Constraint {
        @Override
        public @Nullable String unmet(@Nullable Object value) {
            if (value instanceof List<?> list) {
                for (Object item : list) {
                    String unmet = check.unmet(item);
                    if (unmet != null) {
                        return "a list in which each item is " + unmet;
                    }
                }
            }
            return null;
        }
    }

    private final Map<String, Object> defs;
    private final Deque<String> openRefs = new ArrayDeque<>();

    private Constraints(Map<String, Object> defs) {
        this.defs = defs;
    }

    /** Compiles a schema whose references all name one of {@code defs}. */
    public static Constraint of(Object schema, Map<String, Object> defs) {
        Optional<Constraint> plain = plain(schema, defs);
        return plain.isPresent() ? plain.get() : Networknt.constraint(schema, defs);
    }

    static Optional<Constraint> plain(Object schema, Map<String, Object> defs) {
        return Optional.ofNullable(new Constraints(defs).compile(schema));
    }

    private @Nullable Constraint compile(@Nullable Object schema) {
        if (schema instanceof Boolean valid) {
            return value -> valid ? null : "left out";
        }
        if (!(schema instanceof Map<?, ?> keywords)) {
            return null;
        }
        List<Constraint> checks = new ArrayList<>();
        for (Object keyword : keywords.keySet()) {
            String name = String.valueOf(keyword);
            if (!ANNOTATIONS.contains(name)) {
                Constraint check = keyword(name, keywords.get(keyword));
                if (check == null) {
                    return null;
                }
                checks.add(check);
            }
        }
        return allOf(checks, keywords.get("title") instanceof String title ? title : null);
    }

    private @Nullable Constraint keyword(String name, @Nullable Object argument) {
        return switch (name) {
            case "$ref" -> reference(String.valueOf(argument).substring(DEFS_PREFIX.length()));
            case "allOf", "anyOf" -> combination(name, argument);
            case "items" -> items(compile(argument));
            default -> SimpleKeywords.compile(name, argument);
        };
    }

    private @Nullable Constraint reference(String name) {
        if (openRefs.contains(name)) {
            return null;
        }
        openRefs.push(name);
        Constraint target = compile(defs.get(name));
        openRefs.pop();
        return target;
    }

    private @Nullable Constraint combination(String keyword, @Nullable Object argument) {
        if (!(argument instanceof List<?> schemas)) {
            return null;
        }
        List<Constraint> branches = new ArrayList<>();
        for (Object schema : schemas) {
            Constraint branch = compile(schema);
            if (branch == null) {
                return null;
            }
            branches.add(branch);
        }
        return keyword.equals("allOf") ? allOf(branches, null) : new AnyOf(branches.toArray(new Constraint[0]));
    }

    private static Constraint allOf(List<Constraint> checks, @Nullable String title) {
        return checks.size() == 1 && title == null
                ? checks.get(0)
                : new AllOf(checks.toArray(new Constraint[0]), title);
    }

    private static @Nullable Constraint items(@Nullable Constraint each) {
        return each == null ? null : new EachItem(each);
    }
}
