package dev.jsx4j;

/**
 * A place in a template, a JSON tree or another file.
 *
 * @param file the file's name; empty when unknown
 * @param line counted from 1; 0 when unknown
 * @param column counted from 1, in UTF-16 code units; 0 when unknown
 */
public record Location(String file, int line, int column) {
    /** The place of something that was made in plain Java. */
    public static final Location UNKNOWN = new Location("", 0, 0);

    /** Returns {@code file:line:column}, without the parts that are unknown. */
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }
}
