package dev.jsx4j.internal.content;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a content model straight into its position automaton (Glushkov's construction). */
final class ModelParser {
    private static final String OPERATORS = "()|?*+{},";
    private static final String COUNT = "\\{(\\d{1,3})(,(\\d{1,3})?)?}";
    private static final int MAX_COUNT = 100;
    private static final int MAX_POSITIONS = 2000;
    private static final int MAX_GROUP_DEPTH = 50;

    /** A part of the expression: the positions that it may start and end with. */
    private record Piece(BitSet first, BitSet last, boolean optional) {
        static Piece empty() {
            return new Piece(new BitSet(), new BitSet(), true);
        }

        Piece orNothing() {
            return new Piece(first, last, true);
        }
    }

    private final String text;
    private final List<String> selectors = new ArrayList<>();
    private final List<BitSet> follow = new ArrayList<>();
    private int at;
    private int groupDepth;

    ModelParser(String text) {
        this.text = text;
    }

    ContentModel parse() {
        Piece start = position("");
        Piece whole = text.isBlank() ? start : then(start, choice());
        if (peek() != 0) {
            throw unexpected();
        }
        List<String> mentioned = List.copyOf(new LinkedHashSet<>(selectors.subList(1, selectors.size())));
        return new ContentModel(selectors, follow, whole.last(), mentioned);
    }

    private Piece choice() {
        Piece piece = sequence();
        while (take('|')) {
            Piece other = sequence();
            piece = new Piece(
                    union(piece.first(), other.first()),
                    union(piece.last(), other.last()),
                    piece.optional() || other.optional());
        }
        return piece;
    }

    private Piece sequence() {
        Piece piece = repeated();
        while (peek() != 0 && peek() != '|' && peek() != ')') {
            piece = then(piece, repeated());
        }
        return piece;
    }

    private Piece repeated() {
        int start = at;
        Piece piece = atom();
        if (take('?')) {
            return piece.orNothing();
        } else if (take('*')) {
            return looped(piece).orNothing();
        } else if (take('+')) {
            return looped(piece);
        } else if (peek() != '{') {
            return piece;
        }
        Matcher count = Pattern.compile(COUNT).matcher(text).region(at, text.length());
        return count.lookingAt() ? counted(piece, start, count) : piece;
    }

    /** Each repetition needs positions of its own, so the atom is parsed again for each. */
    private Piece counted(Piece firstCopy, int atomStart, Matcher count) {
        int min = Integer.parseInt(count.group(1));
        boolean open = count.group(2) != null && count.group(3) == null;
        int copies = count.group(3) != null ? Integer.parseInt(count.group(3)) : Math.max(min, open ? 1 : 0);
        if (copies < Math.max(min, 1) || copies > MAX_COUNT) {
            throw new IllegalArgumentException(count.group() + " is not a count from 1 to " + MAX_COUNT);
        }
        Piece whole = Piece.empty();
        for (int i = 1; i <= copies; i++) {
            at = atomStart;
            Piece copy = i == 1 ? firstCopy : atom();
            copy = open && i == copies ? looped(copy) : copy;
            whole = then(whole, i > min ? copy.orNothing() : copy);
        }
        at = count.end();
        return whole;
    }

    private Piece atom() {
        if (take('(')) {
            if (++groupDepth > MAX_GROUP_DEPTH) {
                throw new IllegalArgumentException("its groups are nested too deep");
            }
            Piece group = choice();
            groupDepth--;
            if (!take(')')) {
                throw unexpected();
            }
            return group;
        }
        int start = at;
        while (at < text.length()
                && !Character.isWhitespace(text.charAt(at))
                && OPERATORS.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        if (at == start) {
            throw unexpected();
        }
        return position(text.substring(start, at));
    }

    private Piece position(String selector) {
        if (selectors.size() == MAX_POSITIONS) {
            throw new IllegalArgumentException("it is too large; use \"counts\"");
        }
        BitSet only = new BitSet();
        only.set(selectors.size());
        selectors.add(selector);
        follow.add(new BitSet());
        return new Piece(only, only, false);
    }

    private Piece then(Piece before, Piece after) {
        join(before, after);
        return new Piece(
                before.optional() ? union(before.first(), after.first()) : before.first(),
                after.optional() ? union(before.last(), after.last()) : after.last(),
                before.optional() && after.optional());
    }

    private Piece looped(Piece piece) {
        join(piece, piece);
        return piece;
    }

    /** Lets whatever starts {@code after} follow whatever ends {@code before}. */
    private void join(Piece before, Piece after) {
        for (int p = before.last().nextSetBit(0); p >= 0; p = before.last().nextSetBit(p + 1)) {
            follow.get(p).or(after.first());
        }
    }

    private static BitSet union(BitSet a, BitSet b) {
        BitSet both = (BitSet) a.clone();
        both.or(b);
        return both;
    }

    private boolean take(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    /** Skips white space, and returns the next character or 0. */
    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private IllegalArgumentException unexpected() {
        return new IllegalArgumentException(
                peek() == 0 ? "it ends too soon" : "'" + peek() + "' is unexpected at column " + (at + 1));
    }
}
