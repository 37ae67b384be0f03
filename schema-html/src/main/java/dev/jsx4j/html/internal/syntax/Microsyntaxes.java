package dev.jsx4j.html.internal.syntax;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** HTML's small value syntaxes. Lists are split by hand, so that no pattern repeats a group. */
final class Microsyntaxes {
    /** Holds the patterns, so that they are compiled only once a page needs one. */
    private static final class Patterns {
        static final Pattern MIME_TYPE =
                Pattern.compile("[\\w!#$%&'*+.^`|~{}-]++/[\\w!#$%&'*+.^`|~{}-]++(\\s*+;[^=]++=.+)?", Pattern.DOTALL);
        static final Pattern ICON_SIZE = Pattern.compile("any|[1-9][0-9]*+x[1-9][0-9]*+");
        static final Pattern HASH = Pattern.compile("sha(256|384|512)-.+");
    }

    private static final Set<String> PERMISSIONS = Set.of(
            "allow-downloads",
            "allow-forms",
            "allow-modals",
            "allow-orientation-lock",
            "allow-pointer-lock",
            "allow-popups",
            "allow-popups-to-escape-sandbox",
            "allow-presentation",
            "allow-same-origin",
            "allow-scripts",
            "allow-storage-access-by-user-activation",
            "allow-top-navigation",
            "allow-top-navigation-by-user-activation",
            "allow-top-navigation-to-custom-protocols");

    private Microsyntaxes() {}

    static boolean isMimeType(String text) {
        return Patterns.MIME_TYPE.matcher(text).matches();
    }

    static boolean isFileTypes(String text) {
        List<String> types = Tokens.commaSeparated(text);
        return !types.isEmpty() && types.stream().allMatch(type -> type.startsWith(".") || isMimeType(type));
    }

    static boolean isIconSizes(String text) {
        List<String> sizes = Tokens.words(Tokens.lowerCase(text));
        return !sizes.isEmpty() && sizes.stream().allMatch(Patterns.ICON_SIZE.asMatchPredicate());
    }

    static boolean isIntegrity(String text) {
        return Tokens.words(text).stream().allMatch(Patterns.HASH.asMatchPredicate());
    }

    static boolean isKeys(String text) {
        List<String> keys = Tokens.words(text);
        return Tokens.areDistinct(keys) && keys.stream().allMatch(key -> key.codePointCount(0, key.length()) == 1);
    }

    static boolean isSandbox(String text) {
        List<String> permissions = Tokens.words(Tokens.lowerCase(text));
        return Tokens.areDistinct(permissions) && PERMISSIONS.containsAll(permissions);
    }

    /** Checks the form of a BCP 47 tag, and not whether its parts are registered. Empty means unknown. */
    static boolean isLanguage(String text) {
        int start = 0;
        for (int i = 0; i <= text.length() && !text.isEmpty(); i++) {
            char c = i < text.length() ? text.charAt(i) : '-';
            if (c == '-') {
                boolean isPrefix = i == 1 && i < text.length() && "xXiI".indexOf(text.charAt(0)) >= 0;
                boolean fits = start == 0 ? isPrefix || i == 2 || i == 3 : i > start && i - start <= 8;
                if (!fits) {
                    return false;
                }
                start = i + 1;
            } else if (c > 'z' || !(Character.isLetter(c) || (start > 0 && Character.isDigit(c)))) {
                return false;
            }
        }
        return true;
    }
}
