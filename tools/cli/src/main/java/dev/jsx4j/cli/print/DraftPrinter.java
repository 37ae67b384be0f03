package dev.jsx4j.cli.print;

import dev.jsx4j.spi.Draft;
import java.util.List;

/** Prints a draft's markup. All of it is literal and takes no room in a Java method, so it is never split in parts. */
final class DraftPrinter {
    private final AttributePrinter attributePrinter;

    DraftPrinter(AttributePrinter attributePrinter) {
        this.attributePrinter = attributePrinter;
    }

    /** Returns one expression: the only element, or else a fragment around the content. */
    PrintedMarkup root(List<Draft.Piece> content) {
        return content.size() == 1 && content.get(0) instanceof Draft.Tagged only
                ? print(only)
                : PrintedMarkup.fragment(print(content));
    }

    private List<PrintedMarkup> print(List<Draft.Piece> pieces) {
        return pieces.stream().map(this::print).toList();
    }

    private PrintedMarkup print(Draft.Piece piece) {
        if (piece instanceof Draft.Tagged element) {
            PrintedMarkup content = PrintedMarkup.joined(print(element.content()));
            return PrintedMarkup.element(element.tag(), attributePrinter.print(element.attributes()), content);
        } else if (piece instanceof Draft.Verbatim verbatim) {
            return PrintedMarkup.of("{" + ReadableLiterals.literalOrTextBlock(verbatim.text()) + "}", 0);
        } else if (piece instanceof Draft.Prose prose) {
            return PrintedMarkup.of(TextSpelling.prose(prose.text()), 0);
        }
        return PrintedMarkup.of(TextSpelling.comment(((Draft.Comment) piece).text()), 0);
    }
}
