package dev.jsx4j.lsp.completion;

import dev.jsx4j.lsp.analysis.Documentation;
import dev.jsx4j.lsp.analysis.TypeImports;
import dev.jsx4j.lsp.text.ClientAbilities;
import dev.jsx4j.lsp.text.EditorDocument;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemTag;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Collects completions that replace the same text. Editors are asked to keep the order in which they are added. */
final class CompletionOffers {
    /** Stands in an insertion where the caret is to be afterwards. */
    static final String CARET = "\0";

    private final EditorDocument document;
    private final ClientAbilities abilities;
    private final Map<String, CompletionItem> items = new LinkedHashMap<>();
    private Range range;

    CompletionOffers(EditorDocument document, int caret, ClientAbilities abilities) {
        this.document = document;
        this.abilities = abilities;
        this.range = document.range(caret, caret);
    }

    /** Sets what the offers from here on replace. */
    void replace(int start, int end) {
        range = document.range(start, end);
    }

    /** Adds an offer and returns it. If an earlier one has the same label and kind, it returns that one instead. */
    CompletionItem add(String label, CompletionItemKind kind, String insertion, @Nullable Documentation documentation) {
        return add(kind + " " + label, label, kind, insertion, documentation);
    }

    /** Adds the offer of a name that needs an import. */
    void addImporting(String name, String imported, CompletionItemKind kind, Documentation documentation) {
        CompletionItem item = add(imported + " " + name, name, kind, name, documentation);
        item.setDetail(
                documentation.signature().contains(imported)
                        ? documentation.signature()
                        : imported + ": " + documentation.signature());
        item.setAdditionalTextEdits(List.of(TypeImports.edit(document, imported, false)));
    }

    private CompletionItem add(
            String identity,
            String label,
            CompletionItemKind kind,
            String insertion,
            @Nullable Documentation documentation) {
        return items.computeIfAbsent(identity, key -> {
            CompletionItem item = new CompletionItem(label);
            item.setKind(abilities.knows(kind) ? kind : CompletionItemKind.Value);
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            boolean isSnippet = abilities.snippets() && insertion.contains(CARET);
            item.setInsertTextFormat(isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setTextEdit(Either.forLeft(new TextEdit(range, isSnippet ? snippet(insertion) : plain(insertion))));
            if (documentation != null) {
                item.setDetail(documentation.signature());
                if (documentation.isDeprecated() && abilities.strikesOutDeprecated()) {
                    item.setTags(List.of(CompletionItemTag.Deprecated));
                }
                if (!documentation.text().isEmpty()) {
                    item.setDocumentation(documentation.textContent(abilities.markdownInCompletions()));
                }
            }
            return item;
        });
    }

    List<CompletionItem> items() {
        return List.copyOf(items.values());
    }

    private static String snippet(String insertion) {
        return insertion.replaceAll("[\\\\$]", "\\\\$0").replace(CARET, "$0");
    }

    /**
     * Cuts {@code href="|"} to {@code href="}, since without snippets an editor puts the caret after all that it
     * inserts.
     */
    private static String plain(String insertion) {
        int caret = insertion.indexOf(CARET);
        return caret < 0 ? insertion : insertion.substring(0, caret);
    }
}
