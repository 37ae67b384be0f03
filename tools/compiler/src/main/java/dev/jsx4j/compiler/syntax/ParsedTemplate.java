package dev.jsx4j.compiler.syntax;

import java.util.List;
import java.util.Set;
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
        return parse(text, takesNoContent, Set.of());
    }

    /** Parses a text again, once javac has shown that the capitalised tags at some offsets name no component. */
    public static ParsedTemplate parse(
            String text, Predicate<String> takesNoContent, Set<Integer> capitalisedHostTags) {
        ParserState in = new ParserState(text, takesNoContent);
        in.capitalisedHostTags.addAll(capitalisedHostTags);
        Code code = CodeParser.file(in);
        return new ParsedTemplate(code, in.slips.all(), in.slips.damaged(), code.end() < text.length());
    }

    /** Returns the tree of a text in which no markup is looked for. */
    public static ParsedTemplate plainJava(String text) {
        Code code = new Code(0, text.length(), List.of(), Code.Form.OTHER, null);
        return new ParsedTemplate(code, List.of(), List.of(), false);
    }
}
