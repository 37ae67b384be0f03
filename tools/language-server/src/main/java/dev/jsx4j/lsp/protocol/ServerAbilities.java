package dev.jsx4j.lsp.protocol;

import dev.jsx4j.lsp.text.ClientAbilities;
import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server tells an editor that it can do. */
final class ServerAbilities {
    /** A brace is not among these, since the keys that usually follow it, such as Enter, would accept an offer. */
    private static final List<String> OPENS_COMPLETION = List.of("<", "/", "\"", ".");

    private ServerAbilities() {}

    static ServerCapabilities forClient(ClientAbilities client, boolean closesTagsItself) {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);

        ServerCapabilities server = new ServerCapabilities();
        server.setTextDocumentSync(sync);
        server.setWorkspace(new WorkspaceServerCapabilities(folders));
        server.setCompletionProvider(new CompletionOptions(false, OPENS_COMPLETION));
        server.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        server.setHoverProvider(true);
        server.setDefinitionProvider(true);
        server.setReferencesProvider(true);
        server.setRenameProvider(
                client.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        server.setDocumentSymbolProvider(true);
        server.setWorkspaceSymbolProvider(true);
        server.setFoldingRangeProvider(true);
        server.setLinkedEditingRangeProvider(true);
        server.setDocumentFormattingProvider(true);
        if (!closesTagsItself) {
            server.setDocumentOnTypeFormattingProvider(new DocumentOnTypeFormattingOptions(">"));
        }
        if (client.codeActionLiterals()) {
            server.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        } else if (client.appliesEdits()) {
            server.setCodeActionProvider(true);
            server.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(FolderService.APPLY_EDIT)));
        }
        return server;
    }
}
