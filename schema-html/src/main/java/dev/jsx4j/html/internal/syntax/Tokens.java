package dev.jsx4j.html.internal.syntax;

import dev.jsx4j.spi.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** Splits, joins and quotes attribute values. White space means HTML's five characters, and not Unicode's. */
public final class Tokens {
    private Tokens() {}

    public static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\f' || c == '\r';
    }

    public static boolean hasSpace(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isSpace(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** Returns a list that was given as one attribute's value, such as a class list, as the text that is written. */
    public static String joined(List<?> tokens) {
        return tokens.stream()
                .filter(token -> token instanceof String || token instanceof Number)
                .map(Objects::toString)
                .collect(Collectors.joining(" "));
    }

    /** Splits at white space. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || isSpace(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    /** Splits at the commas that are outside parentheses, and strips each part. Unpaired parentheses give no parts. */
    public static List<String> commaSeparated(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length() && depth >= 0; i++) {
            char c = i < text.length() ? text.charAt(i) : ',';
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                parts.add(strip(text.substring(start, i)));
                start = i + 1;
            }
        }
        return depth == 0 ? parts : List.of();
    }

    public static boolean areDistinct(List<String> tokens) {
        return new HashSet<>(tokens).size() == tokens.size();
    }

    /** Returns {@code "a", "b" or "c"}. */
    public static String anyOf(List<?> options) {
        List<String> quoted =
                options.stream().map(option -> "\"" + option + "\"").toList();
        int last = quoted.size() - 1;
        return last <= 0
                ? String.join("", quoted)
                : String.join(", ", quoted.subList(0, last)) + " or " + quoted.get(last);
    }

    /** Quotes a value for a message, on one line and cut short. */
    public static String quote(String value) {
        int shown = 60;
        return Json.write(
                value.codePointCount(0, value.length()) <= shown
                        ? value
                        : value.substring(0, value.offsetByCodePoints(0, shown)) + "...");
    }
}
