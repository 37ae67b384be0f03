package dev.jsx4j.cli.print;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Printed markup.
 *
 * @param lines its form on lines of its own, not yet indented
 * @param inline its form between neighbours on one line, if it is short enough to have one
 * @param holes how many pairs of braces it has
 * @param depth how many levels of indentation it has
 */
record Block(List<String> lines, @Nullable String inline, int holes, int depth) {
    /** The width to wrap at, before indentation. */
    static final int WIDTH = 88;

    static final String INDENT = "    ";

    static Block line(String line, int holes) {
        return new Block(List.of(line), line, holes, 0);
    }

    static List<String> indented(List<String> lines) {
        return lines.stream().map(line -> INDENT + line).toList();
    }
}
