package dev.jsx4j.compiler.syntax;

import dev.jsx4j.compiler.source.CompilerCodes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** The text and the current offset, which all parsers of one file share, with the slips and open tags so far. */
final class ParserState {
    /** A method has 64 KB of code, and the simplest value takes six bytes. javac finds the cases below this. */
    private static final int VALUES_PER_METHOD = 11_000;

    /** Beyond this, javac runs out of a 512 MB heap only after a long time. */
    private static final int VALUES_PER_FILE = 100_000;

    final String text;
    final Predicate<String> takesNoContent;
    final Lookahead ahead;
    final Slips slips = new Slips();

    /** The names of the tags that are open, innermost first. */
    final Deque<String> open = new ArrayDeque<>();

    int at;

    /** How many values the current markup expression passes, and how many the whole file does. */
    int values;

    private int allValues;

    /** Where the tags start that are the host's though their names are capitalised. */
    final Set<Integer> capitalisedHostTags = new HashSet<>();

    ParserState(String text, Predicate<String> takesNoContent) {
        this.text = text;
        this.takesNoContent = takesNoContent;
        this.ahead = new Lookahead(text);
    }

    /** Counts a value that is computed at run time, and gives up when no class file could hold them. */
    void countValue(int start) {
        if (++values > VALUES_PER_METHOD || ++allValues > VALUES_PER_FILE) {
            boolean inMethod = values > VALUES_PER_METHOD;
            throw slips.abandon(
                    start,
                    start + 1,
                    CompilerCodes.TOO_MANY_HOLES,
                    inMethod
                            ? "this has more holes than one JVM method can take; split it"
                            : "this file has more than " + VALUES_PER_FILE + " holes; split it",
                    "Move parts into other " + (inMethod ? "methods or components" : "files")
                            + ", or repeat a part with each(...).");
        }
    }

    boolean atEnd() {
        return at >= text.length();
    }

    /** Returns the next character, or NUL at the end. */
    char peek() {
        return atEnd() ? 0 : text.charAt(at);
    }

    boolean sees(String expected) {
        return text.startsWith(expected, at);
    }

    boolean take(String expected) {
        boolean seen = sees(expected);
        at += seen ? expected.length() : 0;
        return seen;
    }

    /** Moves past the next {@code mark}, or to the end. */
    void skipPast(String mark) {
        int found = text.indexOf(mark, at);
        at = found < 0 ? text.length() : found + mark.length();
    }

    /** Moves past the white space and comments inside a tag, where a space that only looks like one is a slip. */
    void skipSpaceInTag() {
        for (at = JavaTokens.skipTrivia(text, at); isInvisible(peek()); at = JavaTokens.skipTrivia(text, at)) {
            int start = at;
            char c = peek();
            while (isInvisible(peek())) {
                at++;
            }
            String what = "\u00A0\u202F\u2007".indexOf(c) >= 0 ? "a non-breaking space" : "an invisible character";
            slips.repaired(
                    start,
                    at,
                    CompilerCodes.INVISIBLE_CHARACTER,
                    String.format(Locale.ROOT, "this tag has %s (U+%04X) in it", what, (int) c),
                    "Type an ordinary space in its place.");
        }
    }

    static boolean isInvisible(char c) {
        return c > 0x7F && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT || c == 0x85);
    }
}
