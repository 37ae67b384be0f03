package dev.jsx4j.compiler.syntax;

import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.syntax.Code.Form;
import dev.jsx4j.internal.Wording;
import java.util.ArrayList;
import java.util.List;

/** Reads the attributes of an opening tag, up to its {@code >} or {@code />}. */
final class AttributeParser {
    private static final String CURLY_QUOTES = "“”„‘’‚«»";

    private final ParserState in;

    private AttributeParser(ParserState in) {
        this.in = in;
    }

    static List<AttributeNode> attributes(ParserState in, String tag, int nameStart) {
        AttributeParser parser = new AttributeParser(in);
        List<AttributeNode> attributes = new ArrayList<>();
        int end = in.at;
        for (in.skipSpaceInTag(); !in.sees(">") && !(seesSelfClosing(in) && !tag.isEmpty()); in.skipSpaceInTag()) {
            if (tag.isEmpty()) {
                parser.giveUp(end, nameStart - 1, "a tag's name is missing after this <", "A fragment is <>...</>.");
                break;
            } else if (in.sees("{")) {
                attributes.add(parser.spread());
            } else if (isNamePart(in.peek()) && !Character.isDigit(in.peek())) {
                attributes.add(parser.named());
            } else if (in.atEnd() || "<;)}".indexOf(in.peek()) >= 0) {
                parser.giveUp(end, nameStart, "the tag <" + tag + " does not end", "Add > or />.");
                break;
            } else {
                String found = Wording.quote(Character.toString(in.text.codePointAt(in.at)));
                parser.giveUp(
                        end,
                        in.at,
                        found + " cannot stand here in <" + tag + ">",
                        "Write attributes as name=\"text\" or name={value}, with spaces between them.");
                break;
            }
            end = in.at;
        }
        return List.copyOf(attributes);
    }

    private static boolean isNamePart(char c) {
        return JavaTokens.isWordPart(c) || "-@:.".indexOf(c) >= 0;
    }

    /** Returns whether {@code />} comes next. As in TypeScript, space may stand between the two. */
    static boolean seesSelfClosing(ParserState in) {
        return in.sees("/") && in.text.startsWith(">", JavaTokens.skipTrivia(in.text, in.at + 1));
    }

    /** Reports a slip, and moves to the tag's {@code >} if that comes soon, or else back to {@code lastGood}. */
    private void giveUp(int lastGood, int faultAt, String message, String advice) {
        in.slips.damaging(faultAt, faultAt + 1, CompilerCodes.MARKUP_SYNTAX, message, advice);
        if (!skipToTagEnd()) {
            in.at = lastGood;
        }
    }

    private boolean skipToTagEnd() {
        while (!in.atEnd() && "<>;\n\r".indexOf(in.peek()) < 0 && !in.sees("/>")) {
            in.at++;
        }
        return in.sees(">") || in.sees("/>");
    }

    private AttributeNode spread() {
        int start = in.at;
        in.at = JavaTokens.skipTrivia(in.text, start + 1);
        boolean hasDots = in.take("...");
        Code source = CodeParser.hole(in, start, "");
        if (source.form() == Form.EMPTY) {
            in.slips.repaired(
                    start,
                    in.at,
                    CompilerCodes.MARKUP_SYNTAX,
                    "these braces have no value in them",
                    "Inside a tag, write a comment as /* ... */ with no braces.");
        } else if (!hasDots) {
            in.slips.repaired(
                    start,
                    in.at,
                    CompilerCodes.MARKUP_SYNTAX,
                    "this value has no attribute name",
                    "Write name={value}, or spread a map or record with {...value}.");
        }
        boolean whole = hasDots && source.form() != Form.EMPTY;
        return new AttributeNode.Spread(whole ? source : Code.broken(start, in.at), start, in.at);
    }

    private AttributeNode named() {
        int start = in.at;
        while (isNamePart(in.peek())) {
            in.at++;
        }
        int nameEnd = in.at;
        String name = in.text.substring(start, nameEnd);
        in.skipSpaceInTag();
        if (!in.take("=")) {
            return new AttributeNode.Named(name, literal(start, nameEnd, true), start, nameEnd);
        }
        in.skipSpaceInTag();
        return new AttributeNode.Named(name, value(name), start, in.at);
    }

    private Code value(String name) {
        int start = in.at;
        if (in.sees("\"") || in.sees("'")) {
            return quoted(name);
        } else if (in.take("{")) {
            Code code = CodeParser.hole(in, start, name);
            return code.form() == Form.EMPTY ? noValue(name, start) : code;
        } else if (in.sees("<") && in.ahead.startsTag(start)) {
            TagNode tag = TagParser.expression(in);
            return new Code(start, in.at, List.of(tag), Form.OTHER, null);
        }
        return CURLY_QUOTES.indexOf(in.peek()) >= 0 ? curly(name) : unquoted(name);
    }

    private Code quoted(String name) {
        int start = in.at;
        int close = in.text.indexOf(in.peek(), start + 1);
        String raw = in.text.substring(start + 1, close < 0 ? in.text.length() : close);
        // A quote that is followed by a word opens the next string more likely than it closes this one.
        boolean runsOn = close >= 0
                && close + 1 < in.text.length()
                && !WhiteSpace.isBlank(in.text.charAt(close + 1))
                && "/>{".indexOf(in.text.charAt(close + 1)) < 0
                && (raw.endsWith("=") || raw.endsWith("\\") || raw.contains("</") || raw.contains("/>"));
        if (close >= 0 && !runsOn) {
            in.at = close + 1;
            String text = Entities.decode(in, start + 1, close);
            // A file means the same whatever its line ends are.
            return literal(start, in.at, raw.contains("\r") ? text.replaceAll("\r\n?", "\n") : text);
        }
        String advice = raw.endsWith("\\")
                ? "A backslash escapes nothing here. Write &quot;, or a Java string in braces."
                : "End it with a straight quote, " + in.peek() + ".";
        in.slips.damaging(
                start,
                start + 1,
                CompilerCodes.ATTRIBUTE_QUOTES,
                "the quotes of '" + name + "' are not closed",
                advice);
        skipToTagEnd();
        return Code.broken(start, in.at);
    }

    private Code curly(String name) {
        int start = in.at++;
        while (!in.atEnd() && (CURLY_QUOTES + "\"\n\r>").indexOf(in.peek()) < 0) {
            in.at++;
        }
        in.at += in.atEnd() || in.sees(">") ? 0 : 1;
        in.slips.repaired(
                start,
                in.at,
                CompilerCodes.ATTRIBUTE_QUOTES,
                "the value of '" + name + "' stands in curly quotes",
                "Use straight quotes: " + name + "=\"...\".");
        return Code.broken(start, in.at);
    }

    private Code unquoted(String name) {
        int start = in.at;
        while (!in.atEnd() && !WhiteSpace.isBlank(in.peek()) && !in.sees(">") && !in.sees("<") && !in.sees("/>")) {
            in.at++;
        }
        if (in.at == start) {
            return noValue(name, start);
        }
        String shown = Wording.quote(in.text.substring(start, in.at).replace("\"", ""));
        in.slips.repaired(
                start,
                in.at,
                CompilerCodes.ATTRIBUTE_QUOTES,
                "the value of '" + name + "' needs quotes",
                "Write " + name + "=" + shown + ", or put a Java value in braces.");
        return Code.broken(start, in.at);
    }

    private Code noValue(String name, int start) {
        in.slips.repaired(
                start,
                in.at,
                CompilerCodes.MARKUP_SYNTAX,
                "'" + name + "' has no value after its =",
                "Write " + name + "=\"text\" or " + name + "={value}.");
        return Code.broken(start, in.at);
    }

    private static Code literal(int start, int end, Object value) {
        return new Code(start, end, List.of(), Form.OTHER, value);
    }
}
