package dev.jsx4j.lsp.edits;

import dev.jsx4j.formatter.TemplateFormatter;
import dev.jsx4j.lsp.text.EditorDocument;
import dev.jsx4j.spi.Schema;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.TextEdit;

/** The formatter's result as an edit. */
public final class Formatting {
    private Formatting() {}

    /**
     * Returns one edit from the first to the last line that changes, or none.
     *
     * @throws dev.jsx4j.MarkupException if the document has a syntax error
     */
    public static List<TextEdit> of(EditorDocument document, List<Schema> schemas) {
        String before = document.source().text();
        String after = new TemplateFormatter(schemas).format(document.source());
        if (before.equals(after)) {
            return List.of();
        }
        int firstChange = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        int start = before.lastIndexOf('\n', firstChange - 1) + 1;
        int kept = 0;
        for (int same = 1; same < Math.min(before.length(), after.length()) - start; same++) {
            char c = before.charAt(before.length() - same);
            if (c != after.charAt(after.length() - same)) {
                break;
            }
            kept = c == '\n' ? same - 1 : kept;
        }
        return List.of(new TextEdit(
                document.range(start, before.length() - kept), after.substring(start, after.length() - kept)));
    }
}
