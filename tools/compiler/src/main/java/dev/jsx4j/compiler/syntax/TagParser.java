package dev.jsx4j.compiler.syntax;

import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one element, component or fragment with its content. */
final class TagParser {
    private final ParserState in;
    private final int start;
    private final List<Child> children = new ArrayList<>();
    private String name = "";
    private int nameStart;

    private TagParser(ParserState in) {
        this.in = in;
        this.start = in.at;
    }

    /** Reads a markup expression, with the neighbours and closing tags that follow it by mistake. */
    static TagNode expression(ParserState in) {
        int start = in.at;
        int outerValues = in.values;
        in.values = 0;
        List<Child> roots = new ArrayList<>();
        int end;
        do {
            int next = in.at;
            if (in.sees("<!") || in.sees("<?")) {
                TextParser.skipDeclaration(in);
            } else if (in.sees("</")) {
                closesNothing(in, next, closingTag(in));
            } else {
                if (roots.size() == 1) {
                    in.slips.repaired(
                            next,
                            next + 1,
                            CompilerCodes.ADJACENT_ROOTS,
                            "a markup expression has one root, but a second starts here",
                            "Wrap them in a fragment: <>...</>.");
                }
                roots.add(new TagParser(in).tag());
            }
            end = in.at;
            in.at = JavaTokens.skipTrivia(in.text, end);
        } while (continuesExpression(in));
        in.at = end;
        in.values = outerValues;
        return roots.size() == 1 && roots.get(0) instanceof TagNode only && only.start() == start && only.end() == end
                ? only
                : new TagNode("", start, start, null, List.of(), start, List.copyOf(roots), end, end, false);
    }

    private static boolean continuesExpression(ParserState in) {
        if (in.sees("</")) {
            return !in.open.contains(in.text.substring(in.at + 2, in.ahead.nameEnd(in.at + 2)));
        }
        return in.sees("<!") || (in.sees("<") && in.ahead.startsTag(in.at));
    }

    private TagNode tag() {
        in.at++;
        in.skipSpaceInTag();
        nameStart = in.at;
        in.at = in.ahead.nameEnd(nameStart);
        name = in.text.substring(nameStart, in.at);
        if (in.open.size() == Limits.DEPTH) {
            throw in.slips.abandon(
                    nameStart,
                    in.at,
                    Codes.TOO_DEEP,
                    "this markup is nested more than " + Limits.DEPTH + " deep",
                    "Put the pieces side by side, as in a list.");
        }
        in.open.push(name);
        Code typeArguments = typeArguments();
        List<AttributeNode> attributes = AttributeParser.attributes(in, name, nameStart);
        boolean closesItself = AttributeParser.seesSelfClosing(in);
        if (closesItself) {
            in.at = JavaTokens.skipTrivia(in.text, in.at + 1);
        }
        boolean hasContent = in.take(">") && !closesItself && !isLeftOpen();
        int openEnd = in.at;
        int closeStart = hasContent ? content() : openEnd;
        in.open.pop();
        TagNode tag = new TagNode(
                name,
                start,
                nameStart,
                typeArguments,
                attributes,
                openEnd,
                List.copyOf(children),
                closeStart,
                in.at,
                in.capitalisedHostTags.contains(start));
        if (tag.isComponent()) {
            in.countValue(nameStart);
        }
        return tag;
    }

    private @Nullable Code typeArguments() {
        if (!in.sees("<") || name.isEmpty() || !(Character.isUpperCase(name.charAt(0)) || name.contains("."))) {
            return null;
        }
        int depth = 0;
        for (int at = in.at; at < in.text.length(); at++) {
            char c = in.text.charAt(at);
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            if (depth == 0) {
                Code arguments = new Code(in.at, at + 1, List.of(), Code.Form.OTHER, null);
                in.at = at + 1;
                return arguments;
            } else if (!JavaTokens.isWordPart(c) && " <>,.?[]".indexOf(c) < 0) {
                break;
            }
        }
        return null;
    }

    private boolean isLeftOpen() {
        boolean leftOpen = in.takesNoContent.test(name) && !in.ahead.closes(name, 1, in.at);
        if (leftOpen) {
            in.slips.repaired(
                    nameStart,
                    nameStart + name.length(),
                    CompilerCodes.UNCLOSED_TAG,
                    "<" + name + "> is not closed",
                    "Every tag must be closed. End this one with />, as in <" + name + "/>.");
        }
        return leftOpen;
    }

    /** Reads the children and the closing tag, and returns where that starts. */
    private int content() {
        while (true) {
            int next = in.at;
            if (!TextParser.text(in, children, this::closesLater)) {
                // What looked like text is probably the Java after the markup.
                in.at = next;
                in.slips.retractFrom(nameStart);
                notClosed("");
                return next;
            }
            next = in.at;
            if (in.take("{")) {
                // TypeScript allows spread children, and a hole takes a collection anyway.
                in.take("...");
                children.add(new Child.Hole(CodeParser.hole(in, next, ""), next, in.at));
            } else if (in.sees("<!") || in.sees("<?")) {
                TextParser.skipDeclaration(in);
            } else if (!in.sees("</")) {
                children.add(new TagParser(in).tag());
            } else if (close()) {
                return next;
            }
        }
    }

    /** Reads a closing tag, and returns whether this element ends there. */
    private boolean close() {
        int closeStart = in.at;
        String closed = closingTag(in);
        if (closed.equals(name)) {
            return true;
        } else if (in.open.contains(closed)) {
            in.at = closeStart;
            notClosed(" before </" + closed + ">");
            return true;
        } else if (closesLater()) {
            closesNothing(in, closeStart, closed);
            return false;
        }
        in.slips.damaging(
                closeStart,
                in.at,
                CompilerCodes.MISMATCHED_TAG,
                "</" + closed + "> does not close <" + name + ">",
                closed.equalsIgnoreCase(name) ? "Spell both in the same letter case." : "Write </" + name + ">.");
        return true;
    }

    private boolean closesLater() {
        return in.ahead.closes(name, Collections.frequency(in.open, name), in.at);
    }

    private void notClosed(String when) {
        String advice = "Add </" + name + ">" + (name.isEmpty() ? "." : ", or write <" + name + "/> if it is empty.");
        in.slips.damaging(
                nameStart,
                nameStart + name.length(),
                CompilerCodes.UNCLOSED_TAG,
                "<" + name + "> is not closed" + when,
                advice);
    }

    private static void closesNothing(ParserState in, int start, String name) {
        in.slips.damaging(
                start,
                in.at,
                CompilerCodes.MISMATCHED_TAG,
                "</" + name + "> closes nothing",
                "Remove it, or add its opening tag.");
    }

    private static String closingTag(ParserState in) {
        int start = in.at;
        in.at += "</".length();
        in.skipSpaceInTag();
        String name = in.text.substring(in.at, in.ahead.nameEnd(in.at));
        in.at += name.length();
        int nameEnd = in.at;
        in.skipSpaceInTag();
        if (!in.take(">")) {
            in.at = nameEnd;
            in.slips.damaging(
                    start,
                    nameEnd,
                    CompilerCodes.MARKUP_SYNTAX,
                    "this closing tag does not end with >",
                    "Write </" + name + ">.");
        }
        return name;
    }
}
