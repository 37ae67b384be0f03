package dev.jsx4j.compiler.syntax;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks at text that has yet to be parsed. The answers choose the wording of errors, and change the meaning of a right
 * program in one case only: whether {@code yield <} starts markup or compares a variable named yield.
 */
final class Lookahead {
    /** An opening tag that is longer than this is not recognised from afar. */
    private static final int LONGEST_TAG = 2000;

    private final String text;
    private @Nullable Set<String> closedNames;

    Lookahead(String text) {
        this.text = text;
    }

    boolean startsName(int at) {
        return at < text.length() && JavaTokens.isWordPart(text.charAt(at)) && !Character.isDigit(text.charAt(at));
    }

    /** Returns the end of the tag name at {@code start}, which is {@code start} if there is none. */
    int nameEnd(int start) {
        int end = start;
        while (end < text.length()
                && (JavaTokens.isWordPart(text.charAt(end)) || "-:.".indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        return startsName(start) ? end : start;
    }

    /** Returns whether the {@code <} at {@code at} is followed by what no comparison could be. */
    boolean startsTag(int at) {
        int nameEnd = nameEnd(at + 1);
        int next = JavaTokens.skipTrivia(text, nameEnd);
        if (nameEnd == at + 1) {
            return text.startsWith(">", nameEnd);
        } else if (text.startsWith(">", next)) {
            return !text.startsWith(">>", next);
        }
        return text.startsWith("/>", next)
                || text.startsWith("{", next)
                || text.startsWith("@", next)
                || (text.startsWith("<", nameEnd) && startsName(nameEnd + 1))
                || (text.startsWith(":", next) && startsName(next + 1) && closesItself(next))
                || startsName(next);
    }

    /** Returns whether the {@code <} at {@code at} starts markup beyond doubt, even where type parameters may stand. */
    boolean startsWholeElement(int at) {
        if (!startsTag(at)) {
            return false;
        }
        String name = text.substring(at + 1, nameEnd(at + 1));
        boolean mayBeTypeParameter = !name.isEmpty() && Character.isUpperCase(name.charAt(0));
        return closesItself(at + 1) || (!mayBeTypeParameter && closedNames().contains(name));
    }

    /** Returns whether what follows {@code from} reads as the rest of an opening tag. */
    boolean endsAsTag(int from) {
        return tagEnd(from) >= 0;
    }

    /** Returns whether there are, from {@code from} on, enough closing tags for so many open ones of one name. */
    boolean closes(String name, int open, int from) {
        if (!closedNames().contains(name)) {
            return false;
        }
        int unclosed = open;
        for (int at = text.indexOf('<', from); at >= 0 && unclosed > 0; at = text.indexOf('<', at + 1)) {
            if (text.startsWith("/", at + 1)) {
                unclosed -= isNameAt(name, JavaTokens.skipTrivia(text, at + 2)) ? 1 : 0;
            } else if (isNameAt(name, at + 1) && !closesItself(at + 1) && !text.startsWith("<>(", at)) {
                unclosed++;
            }
        }
        return unclosed == 0;
    }

    private boolean isNameAt(String name, int at) {
        return name.isEmpty()
                ? text.startsWith(">", at)
                : text.startsWith(name, at) && nameEnd(at) == at + name.length();
    }

    private boolean closesItself(int from) {
        int end = tagEnd(from);
        return end > 0 && text.charAt(end - 1) == '/' && text.charAt(end - 2) != '*';
    }

    /** Returns the offset of the {@code >} that ends an opening tag, or -1. */
    private int tagEnd(int from) {
        int braces = 0;
        boolean quoted = false;
        for (int at = from; at < Math.min(text.length(), from + LONGEST_TAG) && braces >= 0; at++) {
            char c = text.charAt(at);
            quoted ^= c == '"';
            braces += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
            if (!quoted && braces == 0 && "<>;)".indexOf(c) >= 0) {
                return c == '>' ? at : -1;
            }
        }
        return -1;
    }

    private Set<String> closedNames() {
        if (closedNames == null) {
            closedNames = new HashSet<>();
            for (int at = text.indexOf("</"); at >= 0; at = text.indexOf("</", at + 2)) {
                int start = at + 2;
                while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
                    start++;
                }
                closedNames.add(text.substring(start, nameEnd(start)));
            }
        }
        return closedNames;
    }
}
