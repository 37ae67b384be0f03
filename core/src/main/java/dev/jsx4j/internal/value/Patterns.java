package dev.jsx4j.internal.value;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Regular expressions as JSON Schema reads them: found anywhere, and with {@code $} at the very end only. */
public final class Patterns {
    /** How much of a name {@link #shortestMatch} tries, since names may come from data. */
    private static final int LONGEST_PREFIX = 64;

    private Patterns() {}

    /**
     * Returns how much of a name a pattern must see before it matches. Of two patterns that match a name, the one that
     * needs more is the narrower: for {@code x-onread}, {@code ^x-} needs 2 and {@code ^x-on} needs 4.
     */
    public static int shortestMatch(Predicate<String> pattern, String name) {
        int length = 0;
        while (length < Math.min(name.length(), LONGEST_PREFIX) && !pattern.test(name.substring(0, length))) {
            length++;
        }
        return length;
    }

    /** Compiles a pattern, or throws {@link java.util.regex.PatternSyntaxException}. */
    public static Predicate<String> compile(String regex) {
        Pattern pattern = Pattern.compile(withStrictEnd(regex));
        return text -> {
            try {
                return pattern.matcher(text).find();
            } catch (StackOverflowError e) {
                // The JDK recurses for each round of a repeated group. What cannot be shown to match is refused.
                return false;
            }
        };
    }

    /** Returns what the first group of a pattern matches in {@code text}, or {@code null}. */
    public static @Nullable String firstGroup(String regex, String text) {
        Matcher matcher = Pattern.compile(withStrictEnd(regex)).matcher(text);
        return matcher.groupCount() > 0 && matcher.find() ? matcher.group(1) : null;
    }

    /** Java's {@code $} also matches before a final line break. */
    private static String withStrictEnd(String regex) {
        StringBuilder strict = new StringBuilder();
        boolean escaped = false;
        boolean inClass = false;
        for (int i = 0; i < regex.length(); i++) {
            char c = regex.charAt(i);
            strict.append(c == '$' && !escaped && !inClass ? "\\z" : String.valueOf(c));
            if (!escaped && (c == '[' || c == ']')) {
                inClass = c == '[';
            }
            escaped = !escaped && c == '\\';
        }
        return strict.toString();
    }
}
