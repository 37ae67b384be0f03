package dev.jsx4j.slack.internal.markdown;

/**
 * A stretch of a Markdown text in which emphasis, links and code spans are read: a paragraph, a heading or a table.
 *
 * @param tableHead where the line with a table's headings starts, or -1 if it holds no table
 * @param isUncertain whether Markdown's dialects disagree about it. It then runs to the end of the text, and nothing in
 *     it counts as code, which is the safe reading.
 */
record InlineStretch(int start, int end, int tableHead, boolean isUncertain) {
    boolean hasTable() {
        return tableHead >= 0;
    }
}
