package dev.jsx4j.compiler.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** What holds for the tree of any text. The property tests and the fuzzer share it. */
public final class ParserContract {
    private ParserContract() {}

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) {
        check(new String(input, UTF_8));
    }

    /** Throws unless the text parses, each part lies in order within its parent, and giving up is explained. */
    public static void check(String text) {
        Header header = Header.of(text);
        ParsedTemplate parsed = ParsedTemplate.parse(text, "gap"::equals);
        within(
                0,
                header.packageEnd(),
                parsed.code().markup().isEmpty()
                        ? text.length()
                        : parsed.code().markup().get(0).start());
        parsed.slips().forEach(slip -> within(0, slip.start(), text.length()));
        if (parsed.abandoned() && parsed.slips().stream().allMatch(slip -> slip.effect() == Slip.Effect.WARNING)) {
            throw new AssertionError("The parser gave up without an error");
        }
        code(parsed.code(), 0, text.length());
    }

    private static void code(Code code, int start, int end) {
        within(start, code.start(), code.end());
        within(start, code.end(), end);
        children(code.markup(), code.start(), code.end());
    }

    private static void children(List<? extends Child> children, int start, int end) {
        int previousEnd = start;
        for (Child child : children) {
            within(previousEnd, child.start(), child.end());
            within(start, child.end(), end);
            previousEnd = child.end();
            if (child instanceof Child.Hole hole) {
                code(hole.code(), hole.start(), hole.end());
            } else if (child instanceof TagNode tag) {
                tag.attributes().forEach(attribute -> code(attribute.code(), tag.start(), tag.openEnd()));
                children(tag.children(), tag.openEnd(), tag.closeStart());
            }
        }
    }

    private static void within(int low, int offset, int high) {
        if (offset < low || offset > high) {
            throw new AssertionError(offset + " is not between " + low + " and " + high);
        }
    }
}
