package dev.jsx4j.slack.internal.text;

import org.jspecify.annotations.Nullable;

/** The characters that mean something in mrkdwn. */
public final class MrkdwnSyntax {
    /** Bold, italic, struck through and code. */
    public static final String MARKERS = "*_~`";

    /** Sets a marker apart from a letter. */
    public static final char ZERO_WIDTH_SPACE = 0x200b;

    /** Stands before a {@code >} that starts a line but must not quote. */
    public static final char SOFT_HYPHEN = 0xad;

    public static final String FENCE = "```";

    private static final int LONGEST_EMOJI_NAME = 100;

    private MrkdwnSyntax() {}

    /** Returns the place in {@link #MARKERS} of a marker or its full-width twin, which Slack reads too, or else -1. */
    public static int markerKind(char c) {
        return switch (c) {
            case '*', '＊' -> 0;
            case '_', '＿' -> 1;
            case '~' -> 2;
            case '`', '｀' -> 3;
            default -> -1;
        };
    }

    /** Returns the entity for one of {@link CharClasses#ENTITY}. */
    public static String entity(char c) {
        return c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;";
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /**
     * Returns data with its entities, or null if it may need more than that, depending on what stands around it. So
     * {@code fix_bug & go} is escaped, and {@code *a} gives null.
     */
    public static @Nullable String escapeIfInert(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean joinsWords = c == '_' && isWord(text, i - 1) && isWord(text, i + 1);
            if (c == '\n' || (i == 0 && isQuoteSign(c)) || (markerKind(c) >= 0 && !joinsWords)) {
                return null;
            }
        }
        return escape(text);
    }

    /** Returns the character that is shown for a marker that must not work: ∗, ˍ, ∼ or ˋ. */
    public static char lookAlike(char marker) {
        return "∗ˍ∼ˋ".charAt(markerKind(marker));
    }

    public static boolean hasMarker(String text) {
        return text.chars().anyMatch(c -> markerKind((char) c) >= 0);
    }

    /**
     * Returns whether a marker next to this character may not work. Of what lies beyond ASCII, only spaces and general
     * punctuation are known to let it work.
     */
    public static boolean hidesMarker(char neighbour) {
        return neighbour < 0x80
                ? Character.isLetterOrDigit(neighbour) || markerKind(neighbour) >= 0
                : !Character.isSpaceChar(neighbour) && (neighbour < 0x2000 || neighbour > 0x206f);
    }

    public static boolean isBacktick(char c) {
        return c == '`' || c == '｀';
    }

    public static boolean isQuoteSign(char c) {
        return c == '>' || c == '＞';
    }

    public static String unescape(String text) {
        return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
    }

    /** Returns whether there is a letter or a digit at {@code index}. A marker that touches one is inert on that side. */
    public static boolean isWord(CharSequence text, int index) {
        return index >= 0 && index < text.length() && Character.isLetterOrDigit(text.charAt(index));
    }

    /** Returns the end of the {@code :emoji_name:} at {@code start}, or {@code start} if there is none. */
    public static int endOfEmoji(CharSequence text, int start) {
        if (text.charAt(start) != ':') {
            return start;
        }
        int last = Math.min(text.length() - 1, start + LONGEST_EMOJI_NAME + 1);
        for (int i = start + 1; i <= last; i++) {
            char c = text.charAt(i);
            if (c == ':' && i > start + 1) {
                return i + 1;
            } else if (!isInEmojiName(c)) {
                break;
            }
        }
        return start;
    }

    public static boolean isInEmojiName(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '+' || c == '\'';
    }

    /** Returns the end of the bare web address at {@code start}, or {@code start} if there is none. */
    public static int endOfUrl(CharSequence text, int start) {
        if (!startsWith(text, start, "https://") && !startsWith(text, start, "http://")) {
            return start;
        }
        int end = start;
        while (end < text.length() && isInUrl(text.charAt(end))) {
            end++;
        }
        return end;
    }

    public static boolean startsWith(CharSequence text, int start, String prefix) {
        int matched = 0;
        while (matched < prefix.length()
                && start + matched < text.length()
                && text.charAt(start + matched) == prefix.charAt(matched)) {
            matched++;
        }
        return matched == prefix.length();
    }

    private static boolean isInUrl(char c) {
        return c < 0x7f ? c > ' ' && "<>|\"`".indexOf(c) < 0 : Character.isLetterOrDigit(c);
    }
}
