package dev.jsx4j.lsp.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** What an editor said that it can do. Whatever it did not mention, it cannot. */
public final class ClientAbilities {
    private final Optional<TextDocumentClientCapabilities> documents;
    private final Optional<WorkspaceClientCapabilities> workspace;

    public ClientAbilities(@Nullable ClientCapabilities capabilities) {
        this.documents = Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
        this.workspace = Optional.ofNullable(capabilities).map(ClientCapabilities::getWorkspace);
    }

    public boolean snippets() {
        return completionItems()
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    public boolean strikesOutDeprecated() {
        return completionItems().map(CompletionItemCapabilities::getTagSupport).isPresent();
    }

    public boolean markdownInCompletions() {
        return prefersMarkdown(completionItems().map(CompletionItemCapabilities::getDocumentationFormat));
    }

    public boolean markdownInHovers() {
        return prefersMarkdown(
                documents.map(TextDocumentClientCapabilities::getHover).map(HoverCapabilities::getContentFormat));
    }

    public boolean markdownInSignatures() {
        return prefersMarkdown(signatures().map(SignatureInformationCapabilities::getDocumentationFormat));
    }

    /** Returns whether a parameter can be named by its offsets in a signature, and not only by its text. */
    public boolean parameterOffsets() {
        return signatures()
                .map(SignatureInformationCapabilities::getParameterInformation)
                .map(ParameterInformationCapabilities::getLabelOffsetSupport)
                .orElse(false);
    }

    /** Returns whether it knows a kind. An editor that lists none knows only those of the protocol's first version. */
    public boolean knows(CompletionItemKind kind) {
        return kind.getValue() <= CompletionItemKind.Reference.getValue()
                || documents
                        .map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItemKind)
                        .map(CompletionItemKindCapabilities::getValueSet)
                        .isPresent();
    }

    public boolean nestedSymbols() {
        return documents
                .map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    public boolean preparesRename() {
        return documents
                .map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    /** Returns whether a code action can carry its edit. Otherwise it must be a command. */
    public boolean codeActionLiterals() {
        return documents
                .map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    /** Returns whether the server may ask it to apply an edit. */
    public boolean appliesEdits() {
        return workspace.map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
    }

    /** Returns whether an edit can name the version of the document that it is for. */
    public boolean versionedEdits() {
        return edits().map(WorkspaceEditCapabilities::getDocumentChanges).orElse(false);
    }

    public boolean renamesFiles() {
        return edits().map(WorkspaceEditCapabilities::getResourceOperations)
                .orElse(List.of())
                .contains(ResourceOperationKind.Rename);
    }

    private Optional<WorkspaceEditCapabilities> edits() {
        return workspace.map(WorkspaceClientCapabilities::getWorkspaceEdit);
    }

    private Optional<CompletionItemCapabilities> completionItems() {
        return documents
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem);
    }

    private Optional<SignatureInformationCapabilities> signatures() {
        return documents
                .map(TextDocumentClientCapabilities::getSignatureHelp)
                .map(SignatureHelpCapabilities::getSignatureInformation);
    }

    /** An editor lists its formats with the one that it prefers first. */
    private static boolean prefersMarkdown(Optional<List<String>> formats) {
        return formats.orElse(List.of()).stream()
                .filter(format -> MarkupKind.MARKDOWN.equals(format) || MarkupKind.PLAINTEXT.equals(format))
                .findFirst()
                .equals(Optional.of(MarkupKind.MARKDOWN));
    }
}
