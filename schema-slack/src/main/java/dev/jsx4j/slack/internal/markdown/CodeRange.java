package dev.jsx4j.slack.internal.markdown;

/**
 * Where a piece of code stands in a Markdown text.
 *
 * @param start the first character of the opening run of backticks or tildes, or of indented code's line after the indent
 * @param runLength how long the opening run is
 * @param closerStart where the closing run starts, or {@code end} if there is none
 * @param end the end of the closing run, or else of the last line
 * @param listMarkers what opens the quotes and list items around a fence, such as {@code "> 1. "}
 * @param linePrefix what each further line needs to stay inside them, such as {@code ">    "}
 */
record CodeRange(Type type, int start, int runLength, int closerStart, int end, String listMarkers, String linePrefix) {
    enum Type {
        /** Code within a line, between backticks. */
        SPAN,
        FENCE,
        /** One line of code that is marked by its indent. */
        INDENTED
    }

    static CodeRange span(int start, int runLength, int end) {
        return new CodeRange(Type.SPAN, start, runLength, end - runLength, end, "", "");
    }

    /** Returns where the opening run ends. In a fence, the language comes next. */
    int contentStart() {
        return start + runLength;
    }

    boolean isClosed() {
        return closerStart < end;
    }
}
