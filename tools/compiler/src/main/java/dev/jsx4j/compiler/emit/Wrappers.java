package dev.jsx4j.compiler.emit;

import java.util.NavigableMap;
import java.util.TreeMap;

/** Calls and casts that go around parts of the template's own Java. They cannot make it wrong, so no pass checks them. */
public final class Wrappers {
    final NavigableMap<Integer, String> openings = new TreeMap<>();
    final NavigableMap<Integer, String> closings = new TreeMap<>();

    /** Keeps a string literal a literal at render time. */
    public void markLiteral(int start, int end) {
        wrap(start, end, "TemplateV1.literal(");
    }

    /** Keeps one branch from being converted to the numeric type of another. */
    public void keepType(int start, int end) {
        wrap(start, end, "(java.lang.Object) (");
    }

    public boolean isEmpty() {
        return openings.isEmpty();
    }

    private void wrap(int start, int end, String opening) {
        openings.merge(start, opening, String::concat);
        closings.merge(end, ")", String::concat);
    }
}
