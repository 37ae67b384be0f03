package dev.jsx4j.htmlimport;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.html.Html;
import dev.jsx4j.spi.Draft;
import dev.jsx4j.spi.DraftImporter;
import dev.jsx4j.spi.Schema;
import java.util.List;
import org.jsoup.nodes.Element;

/** Reads a page or a fragment in four steps: decode it, parse it, drop the spaces that never show, and convert it. */
public final class HtmlImporter implements DraftImporter {
    /** For {@link java.util.ServiceLoader}. */
    public HtmlImporter() {}

    @Override
    public Class<?> host() {
        return Html.class;
    }

    @Override
    public Draft read(Schema schema, byte[] source, String fileName) {
        ImportNotes notes = new ImportNotes();
        String text = PageEncoding.decode(source, notes);
        if (text.isBlank() || text.indexOf('\0') >= 0) {
            throw new MarkupException(new Problem(
                    new Location(fileName, 1, 1),
                    "invalid-page",
                    text.isBlank() ? "this is empty" : "this has a zero byte, so it is not HTML",
                    text.isBlank() ? "" : "If it is in UTF-16, save it with a byte-order mark, or in UTF-8."));
        }
        Element root = PageParser.parse(text, fileName);
        PageEncoding.declareUtf8(root, notes);
        PageStyles styles = new PageStyles(root, fileName);
        new SpaceTrimmer(styles).trim(root);
        List<Draft.Piece> content = new DraftBuilder(schema, styles, fileName, notes).content(root);
        return new Draft(content, notes.sentences());
    }
}
