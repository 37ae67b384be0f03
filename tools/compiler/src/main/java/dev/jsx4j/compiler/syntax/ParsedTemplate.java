package dev.jsx4j.compiler.syntax;

import java.util.List;
import java.util.function.Predicate;

/**
 * A file's tree, which is partial if there are slips.
 *
 * @param damaged the outermost markup expressions that hold a damaging slip
 * @param abandoned whether the parser gave up, in which case the code ends early
 */
public record ParsedTemplate(Code code, List<Slip> slips, List<TagNode> damaged, boolean abandoned) {
    /**
     * Parses any text. Markup at the limit of nesting needs about a megabyte of stack.
     *
     * @param takesNoContent tells the tags that are probably meant to close themselves; it only improves errors
     */
    public static ParsedTemplate parse(String text, Predicate<String> takesNoContent) {
        ParserState in = new ParserState(text, takesNoContent);
        Code code = CodeParser.file(in);
        return new ParsedTemplate(code, in.slips.all(), in.slips.damaged(), code.end() < text.length());
    }

    /** Returns the tree of a text in which no markup is looked for. */
    public static ParsedTemplate plainJava(String text) {
        Code code = new Code(0, text.length(), List.of(), Code.Form.OTHER, null);
        return new ParsedTemplate(code, List.of(), List.of(), false);
    }
}
