package dev.jsx4j.htmlimport;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.html.Html;
import dev.jsx4j.spi.Draft;
import dev.jsx4j.spi.Schema;
import java.util.List;

/** Imports HTML, and shows the draft with nothing escaped. Verbatim text stands in «», and a comment in {}. */
final class Drafts {
    private Drafts() {}

    static Draft read(byte[] source, String fileName) {
        return new HtmlImporter().read(Schema.of(Html.class), source, fileName);
    }

    static Draft read(String html) {
        return read(html.getBytes(UTF_8), "<stdin>");
    }

    static String imported(String html) {
        return shown(read(html).content());
    }

    static String shown(List<Draft.Piece> pieces) {
        StringBuilder text = new StringBuilder();
        for (Draft.Piece piece : pieces) {
            if (piece instanceof Draft.Tagged element) {
                text.append('<').append(element.tag());
                element.attributes()
                        .forEach((name, value) -> text.append(" " + name + (value.equals(true) ? "" : "=" + value)));
                text.append(element.content().isEmpty() ? "/>" : ">" + shown(element.content()) + "</>");
            } else if (piece instanceof Draft.Prose prose) {
                text.append(prose.text());
            } else if (piece instanceof Draft.Verbatim verbatim) {
                text.append('«').append(verbatim.text()).append('»');
            } else if (piece instanceof Draft.Comment comment) {
                text.append('{').append(comment.text()).append('}');
            }
        }
        return text.toString();
    }
}
