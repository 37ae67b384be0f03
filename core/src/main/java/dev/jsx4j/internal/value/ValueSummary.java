package dev.jsx4j.internal.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a JSON Schema can take, roughly, for tools that know a value's Java type and not the value. It may
 * include values that turn out to be invalid, but it never leaves out a valid one.
 *
 * @param kinds the kinds of value of which some may be valid
 * @param options the values that it lists with {@code enum} or {@code const}
 * @param openKinds the kinds of which values may be valid that are not among the options
 * @param freeText whether it takes strings with no {@code enum} or {@code pattern} to meet
 */
public record ValueSummary(Set<Kind> kinds, List<Object> options, Set<Kind> openKinds, boolean freeText) {
    /** JSON Schema's types, less {@code null}. Where {@link #NUMBER} is valid, so is {@link #INTEGER}. */
    public enum Kind {
        STRING,
        INTEGER,
        NUMBER,
        BOOLEAN,
        ARRAY,
        OBJECT
    }

    private static final ValueSummary ANYTHING = open(EnumSet.allOf(Kind.class), true);
    private static final ValueSummary NOTHING = open(Set.of(), false);

    public static ValueSummary of(Object schema, Map<String, Object> defs) {
        return of(schema, defs, new ArrayDeque<>());
    }

    /** Returns whether a schema takes a list whose items must all be strings, by itself or in one of its branches. */
    public static boolean listsOnlyText(@Nullable Object schema, Map<String, Object> defs) {
        if (!(schema instanceof Map<?, ?> keywords) || keywords.containsKey("prefixItems")) {
            return false;
        } else if (keywords.get("items") != null) {
            return of(keywords.get("items"), defs, new ArrayDeque<>()).kinds().equals(Set.of(Kind.STRING));
        } else if (keywords.get("$ref") instanceof String ref) {
            return listsOnlyText(defs.get(ref.substring(Constraints.DEFS_PREFIX.length())), defs);
        }
        return keywords.get("anyOf") instanceof List<?> branches
                && branches.stream().anyMatch(branch -> listsOnlyText(branch, defs));
    }

    private static ValueSummary of(@Nullable Object schema, Map<String, Object> defs, Deque<String> openRefs) {
        if (!(schema instanceof Map<?, ?> keywords)) {
            return Boolean.FALSE.equals(schema) ? NOTHING : ANYTHING;
        }
        ValueSummary summary = ownKeywords(keywords);
        if (keywords.get("$ref") instanceof String ref && !openRefs.contains(ref)) {
            openRefs.push(ref);
            summary = summary.and(of(defs.get(ref.substring(Constraints.DEFS_PREFIX.length())), defs, openRefs));
            openRefs.pop();
        }
        for (String keyword : List.of("allOf", "anyOf", "oneOf")) {
            if (keywords.get(keyword) instanceof List<?> branches) {
                boolean all = keyword.equals("allOf");
                ValueSummary combined = all ? ANYTHING : NOTHING;
                for (Object branch : branches) {
                    ValueSummary next = of(branch, defs, openRefs);
                    combined = all ? combined.and(next) : combined.or(next);
                }
                summary = summary.and(combined);
            }
        }
        return summary;
    }

    private static ValueSummary ownKeywords(Map<?, ?> keywords) {
        Set<Kind> kinds = EnumSet.allOf(Kind.class);
        Object type = keywords.get("type");
        if (type != null) {
            List<?> names = type instanceof List<?> several ? several : List.of(type);
            kinds.removeIf(kind -> !names.contains(kind.name().toLowerCase(Locale.ROOT)));
            if (kinds.contains(Kind.NUMBER)) {
                kinds.add(Kind.INTEGER);
            }
        }
        ValueSummary summary = open(kinds, kinds.contains(Kind.STRING) && !keywords.containsKey("pattern"));
        if (keywords.get("enum") instanceof List<?> options) {
            summary = summary.and(closed(options));
        }
        return keywords.containsKey("const")
                ? summary.and(closed(Collections.singletonList(keywords.get("const"))))
                : summary;
    }

    private static ValueSummary open(Set<Kind> kinds, boolean freeText) {
        return new ValueSummary(kinds, List.of(), kinds, freeText);
    }

    private static ValueSummary closed(List<?> listed) {
        List<Object> options = new ArrayList<>();
        for (Object option : listed) {
            if (option != null) {
                options.add(option);
            }
        }
        return with(options, Set.of(), false);
    }

    private static ValueSummary with(List<Object> options, Set<Kind> openKinds, boolean freeText) {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        kinds.addAll(openKinds);
        options.forEach(option -> kinds.add(kindOf(option)));
        if (kinds.contains(Kind.NUMBER)) {
            kinds.add(Kind.INTEGER);
        }
        return new ValueSummary(kinds, List.copyOf(new LinkedHashSet<>(options)), openKinds, freeText);
    }

    private ValueSummary and(ValueSummary other) {
        List<Object> shared = new ArrayList<>(options);
        shared.addAll(other.options);
        shared.removeIf(option -> !mayTake(option) || !other.mayTake(option));
        Set<Kind> open = EnumSet.allOf(Kind.class);
        open.removeIf(kind -> !openKinds.contains(kind) || !other.openKinds.contains(kind));
        return with(shared, open, freeText && other.freeText);
    }

    private ValueSummary or(ValueSummary other) {
        List<Object> either = new ArrayList<>(options);
        either.addAll(other.options);
        Set<Kind> open = EnumSet.allOf(Kind.class);
        open.removeIf(kind -> !openKinds.contains(kind) && !other.openKinds.contains(kind));
        return with(either, open, freeText || other.freeText);
    }

    private boolean mayTake(Object option) {
        return openKinds.contains(kindOf(option)) || options.contains(option);
    }

    static Kind kindOf(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue() == Math.rint(number.doubleValue()) ? Kind.INTEGER : Kind.NUMBER;
        } else if (value instanceof String) {
            return Kind.STRING;
        }
        return value instanceof Boolean ? Kind.BOOLEAN : value instanceof List<?> ? Kind.ARRAY : Kind.OBJECT;
    }
}
