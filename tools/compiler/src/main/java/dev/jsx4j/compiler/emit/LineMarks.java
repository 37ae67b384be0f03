package dev.jsx4j.compiler.emit;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Code;
import java.util.regex.Pattern;

/**
 * Decides which values need a line entry of their own. javac gives one to statements and calls only, so a division or
 * a field access in a hole would fail on the line of the {@code return}. A {@code switch} around it is a statement.
 */
final class LineMarks {
    static final String OPENING = "switch (0) { default -> ";
    static final String CLOSING = "; }";

    /** A mark takes some 14 of a method's 65,535 bytes, so markup with more values than this goes without. */
    private static final int MAX_VALUES = 500;

    /** Matches values such as {@code user.name()}, which can fail only in a call, and so have a line entry already. */
    private static final Pattern CALLS = Pattern.compile("[\\w$]++(?:\\(\\))?+(?:\\.[\\w$]++\\(\\)){0,9}+");

    private final SourceFile source;
    private int markedLine;

    /** How many values there are in the markup that is being written, and in the markup around it. */
    private int values;

    LineMarks(SourceFile source) {
        this.source = source;
    }

    void enter(Template template) {
        values += template.slots().size();
        markedLine = 0;
    }

    void leave(Template template) {
        values -= template.slots().size();
        markedLine = 0;
    }

    /** Returns whether to mark the next value. */
    boolean mark(Code code) {
        int line = source.line(code.start());
        boolean needed = line != markedLine
                && values <= MAX_VALUES
                && code.form() == Code.Form.OTHER
                && code.asMarkup() == null
                && !CALLS.matcher(source.text())
                        .region(code.start(), code.end())
                        .matches();
        markedLine = needed ? line : markedLine;
        return needed;
    }
}
