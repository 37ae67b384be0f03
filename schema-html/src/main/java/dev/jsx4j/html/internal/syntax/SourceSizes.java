package dev.jsx4j.html.internal.syntax;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The entries of {@code sizes}, each a media condition and a length. {@link Css} looks only at their outline. */
public final class SourceSizes {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
    private static final Pattern LENGTH =
            Pattern.compile("[+-]?0[0.]*+|(-0[0.]*+|\\+?([0-9]++|[0-9]*+\\.[0-9]++)(e[+-]?[0-9]++)?)"
                    + "(r?(em|ex|ch|cap|ic|lh)|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|cm|mm|q|in|pc|pt|px)");
    private static final Set<String> FUNCTIONS = Set.copyOf(Tokens.words(
            "calc min max clamp round mod rem abs sign pow sqrt hypot log exp sin cos tan asin acos atan atan2"));
    /** Parentheses with nothing, a number, or a name without its value in them, or with a stray character. */
    private static final Pattern BAD_FEATURE = Pattern.compile("\\(\\s*+[0-9]*+\\s*+\\)|:\\s*+\\)|[{}\\[\\];!]");

    private SourceSizes() {}

    /** Returns what to do about the first fault, or {@code null} if there is none. */
    public static @Nullable String fault(String text) {
        List<String> entries =
                Tokens.commaSeparated(COMMENT.matcher(Tokens.lowerCase(text)).replaceAll(" "));
        for (int i = 0; i < entries.size(); i++) {
            String entry = entries.get(i);
            if (i == 0 && entry.equals("auto")) {
                continue;
            }
            int start = lengthStart(entry);
            String condition = Tokens.strip(entry.substring(0, start));
            if (!isLength(entry.substring(start))) {
                return "End each entry with a length, such as 600px or calc(100vw - 2em).";
            } else if (condition.isEmpty() && i + 1 < entries.size()) {
                return "Only the last entry may lack a condition. Those after it are never used.";
            } else if (!condition.isEmpty() && !isCondition(condition)) {
                return "Write each condition in parentheses, such as (max-width: 40em).";
            }
        }
        return null;
    }

    /** Returns where the last word of an entry starts. A function with its arguments is one word. */
    private static int lengthStart(String entry) {
        int depth = 0;
        int start = entry.length();
        for (; start > 0; start--) {
            char c = entry.charAt(start - 1);
            if (depth == 0 && (Tokens.isSpace(c) || (c == ')' && start < entry.length()))) {
                break;
            }
            depth += c == ')' ? 1 : c == '(' ? -1 : 0;
        }
        return start;
    }

    private static boolean isLength(String word) {
        return word.endsWith(")")
                ? FUNCTIONS.contains(word.substring(0, Math.max(word.indexOf('('), 0)))
                : !word.isEmpty() && LENGTH.matcher(word).matches();
    }

    private static boolean isCondition(String condition) {
        return (condition.startsWith("(") || condition.startsWith("not "))
                && condition.endsWith(")")
                && !BAD_FEATURE.matcher(condition).find();
    }
}
