package dev.jsx4j.html.internal.syntax;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the outline of a style sheet, to find a rule that can reach beyond the parent of its style element. */
public final class StyleScope {
    /** Comments, strings, unquoted URLs and escapes, in which a brace or a semicolon means nothing. */
    private static final Pattern OPAQUE = Pattern.compile(
            "/\\*.*?(?:\\*/|\\z)|([\"'])(?:\\\\.|(?!\\1)[^\\\\\\n])*+\\1|url\\([^\"')]*+\\)|\\\\.", Pattern.DOTALL);

    private static final Pattern AT_RULE = Pattern.compile("@([a-z-]++)\\s*+(\\()?");
    /** These only put a condition or a layer on their rules, which reach as far as they would without. */
    private static final Set<String> TRANSPARENT = Set.of("media", "supports", "container", "layer", "starting-style");

    private StyleScope() {}

    /** Returns what to do about the first such rule, or {@code null} if there is none. */
    public static @Nullable String fault(String sheet) {
        String outline = OPAQUE.matcher(Tokens.lowerCase(sheet)).replaceAll(" ");
        int start = 0;
        for (int i = 0; i < outline.length(); i++) {
            char c = outline.charAt(i);
            if (c != '{' && c != '}' && c != ';') {
                continue;
            }
            Matcher atRule = AT_RULE.matcher(Tokens.strip(outline.substring(start, i)));
            String name = atRule.lookingAt() ? atRule.group(1) : "";
            if (name.equals("import")) {
                return "Move the @import to a <style> in <head>.";
            } else if (c == '{' && (name.isEmpty() || (name.equals("scope") && atRule.group(2) != null))) {
                return "Move it to <head>, or wrap its rules in @scope { ... } with no selector after @scope.";
            } else if (c == '{' && !TRANSPARENT.contains(name)) {
                i = endOfBlock(outline, i);
            }
            start = i + 1;
        }
        return null;
    }

    private static int endOfBlock(String outline, int opening) {
        int depth = 0;
        for (int i = opening; i < outline.length(); i++) {
            if (outline.charAt(i) == '{') {
                depth++;
            } else if (outline.charAt(i) == '}' && --depth == 0) {
                return i;
            }
        }
        return outline.length();
    }
}
