package dev.jsx4j.internal.value;

import dev.jsx4j.internal.Wording;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The JSON Schema keywords that hold no further schema. The commonest are records, since linking a lambda would slow the
 * first render.
 */
final class SimpleKeywords {
    private record Type(List<?> names, boolean string, boolean integer, boolean number, boolean bool, String expected)
            implements Constraint {
        @Override
        public @Nullable String unmet(@Nullable Object value) {
            boolean valid;
            if (value instanceof String) {
                valid = string;
            } else if (value instanceof Number n) {
                valid = number || (integer && isWhole(n));
            } else if (value instanceof Boolean) {
                valid = bool;
            } else {
                valid = names.contains(value == null ? "null" : value instanceof List<?> ? "array" : "object");
            }
            return valid ? null : expected;
        }
    }

    private record OneOf(Set<@Nullable Object> keys, String expected) implements Constraint {
        @Override
        public @Nullable String unmet(@Nullable Object value) {
            return keys.contains(keyOf(value)) ? null : expected;
        }
    }

    private SimpleKeywords() {}

    /** Returns {@code null} for a keyword or an argument that is left to networknt. */
    static @Nullable Constraint compile(String keyword, @Nullable Object argument) {
        return switch (keyword) {
            case "type" -> type(argument instanceof List<?> names ? names : Collections.singletonList(argument));
            case "enum" -> argument instanceof List<?> options ? oneOf(options) : null;
            case "const" -> oneOf(Collections.singletonList(argument));
            case "pattern" -> argument instanceof String regex ? pattern(regex) : null;
            default -> argument instanceof Number bound ? bound(keyword, bound) : null;
        };
    }

    private static @Nullable Constraint bound(String keyword, Number bound) {
        long count = bound.longValue();
        return switch (keyword) {
            case "minimum" -> compared(bound, order -> order >= 0, "at least ");
            case "maximum" -> compared(bound, order -> order <= 0, "at most ");
            case "exclusiveMinimum" -> compared(bound, order -> order > 0, "more than ");
            case "exclusiveMaximum" -> compared(bound, order -> order < 0, "less than ");
            case "minLength" ->
                value -> value instanceof String text && length(text) < count
                        ? (count == 1 ? "text that is not empty" : "at least " + count + " characters long")
                        : null;
            case "maxLength" ->
                value -> value instanceof String text && text.length() > count && length(text) > count
                        ? "at most " + count + " characters long (it has " + length(text) + ")"
                        : null;
            case "minItems" ->
                value -> value instanceof List<?> list && list.size() < count ? "a list of at least " + count : null;
            case "maxItems" ->
                value -> value instanceof List<?> list && list.size() > count
                        ? "a list of at most " + count + " (it has " + list.size() + ")"
                        : null;
            default -> null;
        };
    }

    private static Constraint type(List<?> names) {
        List<String> words = new ArrayList<>();
        for (Object name : names) {
            words.add(inWords(name));
        }
        return new Type(
                names,
                names.contains("string"),
                names.contains("integer"),
                names.contains("number"),
                names.contains("boolean"),
                Wording.anyOf(words));
    }

    private static String inWords(@Nullable Object type) {
        return switch (String.valueOf(type)) {
            case "string" -> "text";
            case "integer" -> "a whole number";
            case "number" -> "a number";
            case "boolean" -> "a boolean";
            case "array" -> "a list";
            case "object" -> "a map";
            default -> String.valueOf(type);
        };
    }

    private static @Nullable Constraint oneOf(List<?> options) {
        Set<@Nullable Object> keys = new HashSet<>();
        List<String> quoted = new ArrayList<>();
        for (Object option : options) {
            if (option instanceof List<?> || option instanceof Map<?, ?>) {
                return null;
            }
            keys.add(keyOf(option));
            quoted.add(Wording.quote(option));
        }
        return new OneOf(keys, Wording.anyOf(quoted));
    }

    private static Constraint pattern(String regex) {
        Predicate<String> matches = Patterns.compile(regex);
        String expected = "text that matches " + regex;
        return value -> value instanceof String text && !matches.test(text) ? expected : null;
    }

    private static Constraint compared(Number bound, IntPredicate holds, String relation) {
        BigDecimal exact = decimal(bound);
        String expected = relation + bound;
        return value -> {
            if (!(value instanceof Number number)) {
                return null;
            }
            int order = number instanceof Integer small && bound instanceof Integer smallBound
                    ? small.compareTo(smallBound)
                    : decimal(number).compareTo(exact);
            return holds.test(order) ? null : expected;
        };
    }

    /** In JSON Schema, 1 and 1.0 are one value. */
    private static @Nullable Object keyOf(@Nullable Object value) {
        return value instanceof Number number ? decimal(number).stripTrailingZeros() : value;
    }

    private static boolean isWhole(Number number) {
        return number instanceof Integer
                || number instanceof Long
                || number instanceof BigInteger
                || decimal(number).stripTrailingZeros().scale() <= 0;
    }

    private static BigDecimal decimal(Number number) {
        return number instanceof BigDecimal exact ? exact : new BigDecimal(number.toString());
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
