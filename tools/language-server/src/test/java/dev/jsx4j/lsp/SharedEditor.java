package dev.jsx4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that ask one server about a file named Page, which is never saved. */
abstract class SharedEditor {
    static Editor editor;
    static String uri;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        editor = Editor.rich();
        uri = folder.resolve("Page.jvx").toUri().toString();
    }

    @AfterAll
    static void stop() throws IOException {
        editor.close();
    }

    static List<String> offered(String markup) {
        return editor.complete(uri, Marked.inPage(markup)).stream()
                .sorted(Comparator.comparing(CompletionItem::getSortText))
                .map(CompletionItem::getLabel)
                .toList();
    }

    static CompletionItem offer(String markup, String label) {
        List<CompletionItem> items = editor.complete(uri, Marked.inPage(markup));
        assertThat(items).extracting(CompletionItem::getLabel).contains(label);
        return items.stream()
                .filter(item -> item.getLabel().equals(label))
                .findFirst()
                .orElseThrow();
    }

    static void assertAccepting(String label, String markup, String expected) {
        TextEdit edit = offer(markup, label).getTextEdit().getLeft();
        assertThat(Marked.inPage(markup).edited(List.of(edit))).isEqualTo(Marked.page(expected));
    }
}
