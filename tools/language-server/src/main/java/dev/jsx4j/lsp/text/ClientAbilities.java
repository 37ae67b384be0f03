package dev.jsx4j.lsp.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What an editor said that it can show. */
public record ClientAbilities(boolean snippets, boolean markdownInCompletions, boolean markdownInHovers) {
    public static ClientAbilities of(@Nullable ClientCapabilities capabilities) {
        Optional<TextDocumentClientCapabilities> documents =
                Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
        Optional<CompletionItemCapabilities> items = documents
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem);
        return new ClientAbilities(
                items.map(CompletionItemCapabilities::getSnippetSupport).orElse(false),
                hasMarkdown(items.map(CompletionItemCapabilities::getDocumentationFormat)),
                hasMarkdown(documents
                        .map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)));
    }

    private static boolean hasMarkdown(Optional<List<String>> formats) {
        return formats.orElse(List.of()).contains(MarkupKind.MARKDOWN);
    }
}
