package dev.jsx4j.compiler.syntax;

import dev.jsx4j.compiler.source.CompilerCodes;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Reads the text between tags and holes. */
final class TextParser {
    private TextParser() {}

    /**
     * Reads up to the next tag or hole, and adds the text unless the white-space rule leaves nothing of it.
     *
     * @return whether a tag or hole follows; if not, the enclosing tag was never closed
     */
    static boolean text(ParserState in, List<Child> children, BooleanSupplier closesLater) {
        int start = in.at;
        for (; !in.atEnd() && in.peek() != '{' && !startsTag(in); in.at++) {
            char c = in.peek();
            if (c == '}' && !closesLater.getAsBoolean()) {
                return false;
            } else if (c == '}' || c == '<' || c == '>') {
                unescaped(in, c);
            }
        }
        if (in.atEnd()) {
            return false;
        }
        String value = WhiteSpace.collapse(in.text, start, in.at, (from, to) -> Entities.decode(in, from, to));
        if (!value.isEmpty()) {
            children.add(new Child.Text(value, WhiteSpace.firstVisible(in.text, start, in.at), in.at));
        }
        return true;
    }

    /** Reports and skips what starts with {@code <!} or {@code <?}. */
    static void skipDeclaration(ParserState in) {
        int start = in.at;
        if (in.take("<!--")) {
            in.slips.repaired(
                    start,
                    in.at,
                    CompilerCodes.MARKUP_COMMENT,
                    "<!-- does not start a comment here",
                    "Write a comment in markup as {/* ... */}.");
            in.skipPast(in.text.indexOf("-->", in.at) < 0 ? ">" : "-->");
        } else {
            in.skipPast(">");
            in.slips.repaired(
                    start,
                    in.at,
                    CompilerCodes.MARKUP_SYNTAX,
                    "markup cannot hold a declaration such as this",
                    "Remove it: a renderer writes the ones that its output needs.");
        }
    }

    private static boolean startsTag(ParserState in) {
        if (in.peek() != '<') {
            return false;
        }
        int next = in.at + 1;
        if (in.ahead.startsName(next) || next == in.text.length() || "/>!?".indexOf(in.text.charAt(next)) >= 0) {
            return true;
        }
        // TypeScript allows space before a name, but "a < b" is more often meant as text.
        while (next < in.text.length() && WhiteSpace.isBlank(in.text.charAt(next))) {
            next++;
        }
        return in.ahead.startsName(next) && in.ahead.endsAsTag(next);
    }

    private static void unescaped(ParserState in, char c) {
        int start = in.at;
        while (in.text.startsWith(String.valueOf(c), in.at + 1) && c != '<') {
            in.at++;
        }
        String entity = c == '<' ? "&lt; or " : c == '>' ? "&gt; or " : "";
        in.slips.repaired(
                start,
                in.at + 1,
                CompilerCodes.UNESCAPED_CHARACTER,
                "text cannot hold a bare " + c,
                "Write " + entity + "{\"" + c + "\"}.");
    }
}
