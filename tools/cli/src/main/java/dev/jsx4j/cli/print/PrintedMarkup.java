package dev.jsx4j.cli.print;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The source of some markup, not yet laid out, and how much of a Java method it uses up.
 *
 * @param holes how many pairs of braces it has
 * @param depth how many levels of elements it has
 */
record PrintedMarkup(String source, int holes, int depth) {
    static PrintedMarkup of(String source, int holes) {
        return new PrintedMarkup(source, holes, 0);
    }

    static PrintedMarkup joined(List<PrintedMarkup> pieces) {
        return new PrintedMarkup(
                pieces.stream().map(PrintedMarkup::source).collect(Collectors.joining()),
                pieces.stream().mapToInt(PrintedMarkup::holes).sum(),
                pieces.stream().mapToInt(PrintedMarkup::depth).max().orElse(0));
    }

    /** Returns an element, or a fragment if the tag is empty. */
    static PrintedMarkup element(String tag, PrintedMarkup attributes, PrintedMarkup content) {
        String rest = content.source.isEmpty() && !tag.isEmpty() ? "/>" : ">" + content.source + "</" + tag + ">";
        return new PrintedMarkup(
                "<" + tag + attributes.source + rest, attributes.holes + content.holes, content.depth + 1);
    }

    static PrintedMarkup fragment(List<PrintedMarkup> content) {
        return element("", of("", 0), joined(content));
    }
}
