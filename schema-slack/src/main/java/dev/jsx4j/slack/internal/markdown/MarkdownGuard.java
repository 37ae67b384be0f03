package dev.jsx4j.slack.internal.markdown;

import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps the data in finished Markdown from pinging anyone, from linking to anything but a web or mail address, and from
 * being HTML. All else stays as it is, and so does whatever the author wrote.
 *
 * <p>A link is kept only if it has a plain, safe form. Any other gets a backslash and shows as text: {@code [a]\(file:x)}.
 * So nothing depends on reading odd links as Slack does. Mentions are broken in code too, since it is not known whether
 * Slack reads them there.
 */
final class MarkdownGuard {
    private static final String GAP = String.valueOf(MrkdwnSyntax.ZERO_WIDTH_SPACE);
    private static final int MAX_PARENTHESES = 32;
    private static final String SAFE_SCHEME = "(?i:https?://|mailto:)";

    private static final Pattern MENTION = Pattern.compile(
            "<(?:!(?i:here|channel|everyone|group|subteam\\^[^<>|\\s]*+)|@[\\w.-]++|#[CDG][A-Z0-9]++)[|>]");
    private static final Pattern BARE_BROADCAST =
            Pattern.compile("(?<![\\p{L}\\p{N}/])@(?i:here|channel|everyone)(?![\\p{L}\\p{N}])");
    private static final Pattern SAFE_AUTOLINK =
            Pattern.compile("<(?:" + SAFE_SCHEME + "[^<>`\\r\\n]++|\\w[\\w.+-]*+@[\\w.-]++)>");
    private static final Pattern HTML = Pattern.compile("<[A-Za-z!?/]");
    private static final Pattern SAFE_TARGET = Pattern.compile("<?" + SAFE_SCHEME);
    private static final Pattern UNSAFE_SCHEME =
            Pattern.compile("[ \\t]*+<?(?!" + SAFE_SCHEME + ")[A-Za-z][A-Za-z0-9+.-]{1,31}+:(?!:)");
    private static final Pattern TITLE_AND_END = Pattern.compile("(?: ++(?:\"[^\"`\\\\]*+\"|'[^'`\\\\]*+'))? *+\\)");

    /** The start of a link's definition, such as {@code [1]: https://example.com}. */
    private static final Pattern DEFINITION = Pattern.compile("\\[(?:[^\\[\\]\\\\]++|\\\\.)*+\\]:", Pattern.DOTALL);

    /** A safe definition on one line, with no title on the next, and what leads up to the next line's text. */
    private static final Pattern SAFE_DEFINITION = Pattern.compile(
            "\\[[^\\[\\]`\\\\\\r\\n]++\\]: *+(?:" + SAFE_SCHEME + "[^\\s`]++|<" + SAFE_SCHEME
                    + "[^\\s`<>\\\\]++>)(?: ++\"[^\"`\\\\\\r\\n]*+\")? *+(?:\\z|(?:\\r\\n|[\\r\\n])[ \\t>]*+(?![\"'(]))");

    private final String text;
    private final BitSet data;
    private final MarkdownOutline outline;

    /** What to write in place of the character at a position. */
    private final NavigableMap<Integer, String> replacements = new TreeMap<>();

    private MarkdownGuard(String text, BitSet data) {
        this.text = text;
        this.data = data;
        this.outline = new MarkdownOutline(text);
    }

    /** Takes Markdown, and the positions in it that came from data. */
    static String guard(String text, BitSet data) {
        if (data.isEmpty()) {
            return text;
        }
        MarkdownGuard guard = new MarkdownGuard(text, data);
        guard.outline.paragraphs().forEach(guard::guardParagraph);
        MENTION.matcher(text)
                .results()
                .filter(mention -> guard.hasData(mention.start(), mention.start() + 2))
                .forEach(mention -> guard.replacements.putIfAbsent(mention.start(), "<" + GAP));
        return guard.withReplacements();
    }

    private void guardParagraph(InlineStretch paragraph) {
        int end = paragraph.end();
        // A definition can only start a paragraph, but in these it is not sure where one starts.
        boolean mayDefineAnywhere = paragraph.isUncertain() || paragraph.hasTable();
        if (!mayDefineAnywhere) {
            guardDefinition(afterSafeDefinitions(paragraph), end);
        }
        int at = paragraph.start();
        while (at < end) {
            char c = text.charAt(at);
            CodeRange span = c == '`' ? outline.codeAt(at) : null;
            if (span != null) {
                keepWhole(span, paragraph);
                at = span.end();
                continue;
            } else if (c == '\\' && at + 1 < end && "\\`[]".indexOf(text.charAt(at + 1)) >= 0) {
                at++;
            } else if (c == '<') {
                guardAngleBracket(at, end);
            } else if (c == '@'
                    && hasData(at, at + 2)
                    && matches(BARE_BROADCAST, at, end).lookingAt()) {
                replacements.put(at, "@" + GAP);
            } else if (c == ']' && text.startsWith("(", at + 1)) {
                guardLink(at + 1, end);
            } else if (c == '[' && mayDefineAnywhere) {
                guardDefinition(at, end);
            } else if (c == '`' && paragraph.hasTable() && data.get(at)) {
                // Read as a paragraph, the table's rows are one text, in which this could pair with a later row's.
                replacements.put(at, "\\`");
            }
            at++;
        }
    }

    /** Two things end a span early: a bar in a table, unless it is escaped, and a line that starts like HTML. */
    private void keepWhole(CodeRange span, InlineStretch paragraph) {
        boolean atLineStart = false;
        for (int at = span.start(); at < span.end(); at++) {
            char c = text.charAt(at);
            if (c == '|' && paragraph.hasTable() && text.charAt(at - 1) != '\\' && data.get(at)) {
                replacements.put(at, "\\|");
            } else if (c == '<'
                    && atLineStart
                    && data.get(at)
                    && matches(HTML, at, span.end()).lookingAt()) {
                replacements.put(
                        at, GAP + "<" + (matches(MENTION, at, span.end()).lookingAt() ? GAP : ""));
            }
            atLineStart = c == '\n' || c == '\r' || (atLineStart && " \t>".indexOf(c) >= 0);
        }
    }

    private void guardAngleBracket(int at, int end) {
        boolean isComparison = at + 1 == end || " =\t\r\n".indexOf(text.charAt(at + 1)) >= 0;
        if (hasData(at, at + 2)
                && !isComparison
                && !matches(SAFE_AUTOLINK, at, end).lookingAt()) {
            int backslashes = 0;
            while (at > backslashes && text.charAt(at - backslashes - 1) == '\\') {
                backslashes++;
            }
            if (backslashes % 2 == 1) {
                // Slack does not list the bracket among what a backslash escapes, so the entity takes its place.
                replacements.put(at - 1, "");
            }
            replacements.put(at, "&lt;");
            breakScheme(at, end);
        }
    }

    private void guardLink(int parenthesis, int end) {
        int target = parenthesis + 1;
        while (target < end && Character.isWhitespace(text.charAt(target))) {
            target++;
        }
        boolean isDatasLink = hasData(parenthesis - 1, target + 1);
        if (isDatasLink && !matches(SAFE_TARGET, target, end).lookingAt()) {
            replacements.put(parenthesis, "\\(");
            breakScheme(target, end);
            return;
        }
        // A backtick in a link's target or title opens no code, though the outline takes it that it does.
        int targetEnd = endOfTarget(target, end);
        if (!matches(TITLE_AND_END, targetEnd, end).lookingAt() && (isDatasLink || hasData(target, targetEnd + 1))) {
            replacements.put(parenthesis, "\\(");
        }
    }

    /** Returns where a link's target ends, or where it first has something that a plain target does not. */
    private int endOfTarget(int start, int end) {
        Matcher inBrackets = matches(SAFE_AUTOLINK, start, end);
        if (inBrackets.lookingAt()) {
            return inBrackets.group().contains("\\") ? start : inBrackets.end();
        }
        int depth = 0;
        int at = start;
        while (at < end && text.charAt(at) > ' ' && "`<".indexOf(text.charAt(at)) < 0) {
            char c = text.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth < 0 || depth > MAX_PARENTHESES) {
                break;
            }
            at += c == '\\' && at + 1 < end && text.charAt(at + 1) > ' ' ? 2 : 1;
        }
        return at;
    }

    private int afterSafeDefinitions(InlineStretch paragraph) {
        int at = paragraph.start();
        Matcher definition = matches(SAFE_DEFINITION, at, paragraph.end());
        while (definition.region(at, paragraph.end()).lookingAt()) {
            at = definition.end();
        }
        return at;
    }

    private void guardDefinition(int at, int end) {
        Matcher label = matches(DEFINITION, at, end);
        // The target and the title may each be on the line after.
        if (label.lookingAt() && hasData(at, endOfLines(label.end(), 3))) {
            replacements.put(at, "\\[");
            breakScheme(label.end(), end);
        }
    }

    /** Slack links bare URLs too, so a target that is left as text gets an invisible gap before its colon. */
    private void breakScheme(int target, int end) {
        Matcher scheme = matches(UNSAFE_SCHEME, target, end);
        // After a label, a word and a colon are more likely prose: "[1]: Smith: Tea".
        if (scheme.lookingAt() && scheme.end() < end && !Character.isWhitespace(text.charAt(scheme.end()))) {
            replacements.put(scheme.end() - 1, GAP + ":");
        }
    }

    /** Returns the end of so many lines, or some place before it from which it makes no difference to {@link #hasData}. */
    private int endOfLines(int from, int count) {
        int at = from;
        for (int lines = 0; at < text.length() && lines < count && !data.get(at); at++) {
            lines += text.charAt(at) == '\n' ? 1 : 0;
        }
        return at + 1;
    }

    private boolean hasData(int start, int end) {
        for (int at = start; at < end; at++) {
            if (data.get(at)) {
                return true;
            }
        }
        return false;
    }

    private Matcher matches(Pattern pattern, int start, int end) {
        return pattern.matcher(text).region(start, end).useTransparentBounds(true);
    }

    private String withReplacements() {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Integer, String> replacement : replacements.entrySet()) {
            out.append(text, copied, replacement.getKey()).append(replacement.getValue());
            copied = replacement.getKey() + 1;
        }
        return out.append(text, copied, text.length()).toString();
    }
}
