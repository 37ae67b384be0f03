package dev.jsx4j.compiler.emit;

import dev.jsx4j.compiler.source.SourceFile;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Joins copied and made-up text so that each line keeps its number, and notes where each came from. */
final class JavaWriter {
    final Emitted emitted = new Emitted();
    private final SourceFile source;
    private final Wrappers wrappers;
    private final StringBuilder out = new StringBuilder();
    private int line = 1;

    /** The offset of the template that made-up text is for, and what it expects there. */
    int anchor;

    @Nullable
    Expectation expectation;

    JavaWriter(SourceFile source, Wrappers wrappers) {
        this.source = source;
        this.wrappers = wrappers;
    }

    int offset() {
        return out.length();
    }

    void glue(String java) {
        add(java, anchor, false);
    }

    /** Starts new lines until the one that holds an offset of the template is reached. */
    void catchUp(int templateOffset) {
        int behind = source.line(templateOffset) - line;
        if (behind > 0) {
            glue("\n".repeat(behind) + "        ");
            line += behind;
        }
    }

    void copy(int start, int end) {
        TreeSet<Integer> stops =
                new TreeSet<>(wrappers.openings.subMap(start, end).keySet());
        stops.addAll(wrappers.closings.subMap(start, false, end, true).keySet());
        stops.add(end);
        int copied = start;
        for (int stop : stops) {
            add(source.text().substring(copied, stop), copied, true);
            glue(stop > start ? wrappers.closings.getOrDefault(stop, "") : "");
            glue(stop < end ? wrappers.openings.getOrDefault(stop, "") : "");
            copied = stop;
        }
        line += source.line(end) - source.line(start);
    }

    Emitted finish() {
        emitted.java = out.toString();
        return emitted;
    }

    private void add(String text, int from, boolean copied) {
        if (!text.isEmpty()) {
            emitted.segments.add(new Emitted.Segment(offset(), offset() + text.length(), from, copied, expectation));
            out.append(text);
        }
    }
}
