package dev.jsx4j.compiler.emit;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Calls, casts and annotations to put around parts of the template's own Java, as {@code TemplateV1.literal("x")} around {@code
 * "x"}. They cannot make right code wrong, so they are added only to the final Java.
 */
public final class Wrappers {
    final NavigableMap<Integer, String> openings = new TreeMap<>();
    final NavigableMap<Integer, String> closings = new TreeMap<>();

    /** Marks a string literal in a hole, so that the render trusts it as it trusts text that is written in markup. */
    public void markLiteral(int start, int end) {
        wrap(start, end, "TemplateV1.literal(");
    }

    /** Casts a branch of {@code ?:} to Object, or Java would turn the 1 of {@code ok ? 1 : 2.5} into 1.0. */
    public void keepType(int start, int end) {
        wrap(start, end, "(java.lang.Object) (");
    }

    /** Annotates the method that starts at an offset with the names of its parameters. */
    public void keepAttributeNames(int methodStart, List<String> names) {
        String values = names.stream().map(JavaStrings::expression).collect(Collectors.joining(", "));
        openings.merge(methodStart, "@dev.jsx4j.runtime.AttributeNamesV1({" + values + "}) ", String::concat);
    }

    public boolean isEmpty() {
        return openings.isEmpty();
    }

    private void wrap(int start, int end, String opening) {
        openings.merge(start, opening, String::concat);
        closings.merge(end, ")", String::concat);
    }
}
