package dev.jsx4j.spi;

import dev.jsx4j.Location;
import java.util.List;
import java.util.Map;

/**
 * Markup that a {@link DraftImporter} has read, and that is yet to be checked and printed as a template.
 *
 * @param content the top-level parts
 * @param notes sentences for the user about what the import changed, such as {@code "the encoding is now UTF-8."}
 */
public record Draft(List<Piece> content, List<String> notes) {
    /** An element, a text or a comment. */
    public sealed interface Piece {}

    /**
     * An element.
     *
     * @param attributes strings, booleans and numbers, in the order to print them
     * @param location where it starts in the document, for errors
     */
    public record Tagged(String tag, Map<String, Object> attributes, List<Piece> content, Location location)
            implements Piece {}

    /**
     * Running text, which is printed as words and wrapped at its spaces. Every character of it is kept.
     *
     * @param text the characters themselves, with no entities
     */
    public record Prose(String text) implements Piece {}

    /**
     * Text such as code, whose lines matter to its reader. It is printed as a string or a text block.
     *
     * @param text the characters themselves, with no entities
     */
    public record Verbatim(String text) implements Piece {}

    /**
     * A comment, which is printed in the template and never rendered.
     *
     * @param text what stands between its delimiters
     */
    public record Comment(String text) implements Piece {}
}
