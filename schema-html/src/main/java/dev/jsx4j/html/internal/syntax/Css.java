package dev.jsx4j.html.internal.syntax;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The outline of the CSS that attributes hold. What stands in parentheses is not parsed. */
public final class Css {
    private static final Set<String> MEDIA_TYPES = Set.of("all", "print", "screen");
    private static final Pattern LENGTH =
            Pattern.compile("auto|[+-]?[0.]++[a-z]{0,5}|\\+?[0-9.]++(e[+-]?[0-9]++)?[a-z]{1,5}");

    private static final Pattern SLIP_IN_FEATURE =
            Pattern.compile("\\band\\(|;|(width|height)\\s*+:\\s*+(?![0.]++\\s*+\\))[0-9.]*+\\s*+\\)");

    private Css() {}

    /** Returns what to do about a common slip in a media query's parentheses, or {@code null} if it has none. */
    public static @Nullable String featureFault(String query) {
        return SLIP_IN_FEATURE.matcher(Tokens.lowerCase(query)).find()
                ? "Write it as in \"screen and (min-width: 40em)\", with a space after \"and\", a unit, and no semicolon."
                : null;
    }

    public static boolean isMediaQueryList(String text) {
        List<String> queries = Tokens.commaSeparated(Tokens.lowerCase(text));
        return Tokens.strip(text).isEmpty()
                || (!queries.isEmpty() && queries.stream().allMatch(Css::isMediaQuery));
    }

    public static boolean isSizes(String text) {
        List<String> sizes = Tokens.commaSeparated(Tokens.lowerCase(text));
        return !sizes.isEmpty() && sizes.stream().allMatch(Css::endsInLength);
    }

    private static boolean isMediaQuery(String query) {
        List<String> words = Tokens.words(query);
        int type =
                words.size() > 1 && (words.get(0).equals("not") || words.get(0).equals("only")) ? 1 : 0;
        if (words.isEmpty() || words.get(type).startsWith("(") || query.contains("/*")) {
            return !words.isEmpty();
        }
        return MEDIA_TYPES.contains(words.get(type))
                && (words.size() == type + 1 || (words.get(type + 1).startsWith("and") && query.endsWith(")")));
    }

    private static boolean endsInLength(String size) {
        if (size.endsWith(")") || size.contains("/*")) {
            return true;
        }
        List<String> words = Tokens.words(size.substring(size.lastIndexOf(')') + 1));
        return words.size() == 1 && LENGTH.matcher(words.get(0)).matches();
    }
}
