package dev.jsx4j.lsp.protocol;

import com.google.gson.JsonObject;
import dev.jsx4j.lsp.analysis.Workspace;
import dev.jsx4j.lsp.outline.DocumentOutline;
import dev.jsx4j.lsp.text.FileUris;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Takes the editor's messages about the whole workspace. */
final class FolderService implements WorkspaceService {
    /** The command that stands for a quick fix in an editor whose code actions cannot carry edits. */
    static final String APPLY_EDIT = "jsx4j.applyEdit";

    private static final int MAX_SYMBOLS = 1000;

    private final Session session;
    private final Workspace workspace;
    private final DiagnosticsPublisher publisher;

    FolderService(Session session, Workspace workspace, DiagnosticsPublisher publisher) {
        this.session = session;
        this.workspace = workspace;
        this.publisher = publisher;
    }

    @SuppressWarnings("deprecation") // Older editors send only the root.
    void start(InitializeParams params) {
        List<WorkspaceFolder> folders = params.getWorkspaceFolders();
        workspace.changeFolders(
                folders != null
                        ? pathsOf(folders)
                        : Stream.ofNullable(params.getRootUri())
                                .flatMap(FolderService::pathOf)
                                .toList(),
                List.of());
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        if (session.isRunning()) {
            workspace.changeFolders(
                    pathsOf(params.getEvent().getAdded()),
                    pathsOf(params.getEvent().getRemoved()));
        }
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        if (session.isRunning()) {
            publisher.after(workspace::touch);
        }
    }

    /** There are no settings. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    @SuppressWarnings("deprecation") // Every editor takes the older form of a symbol.
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        return session.answer(() -> Either.forLeft(workspace.allTemplates().stream()
                .flatMap(known ->
                        DocumentOutline.matching(params.getQuery(), workspace.documentOf(known.source()), known.types())
                                .stream())
                .limit(MAX_SYMBOLS)
                .toList()));
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        if (!params.getCommand().equals(APPLY_EDIT)
                || arguments.size() != 1
                || !(arguments.get(0) instanceof JsonObject json)) {
            return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(
                    ResponseErrorCode.InvalidParams, "The only command is " + APPLY_EDIT + ", with one edit.", null)));
        }
        WorkspaceEdit edit = new MessageJsonHandler(Map.of()).getGson().fromJson(json, WorkspaceEdit.class);
        return session.client()
                .applyEdit(new ApplyWorkspaceEditParams(edit))
                .thenApply(ApplyWorkspaceEditResponse::isApplied);
    }

    private static List<Path> pathsOf(List<WorkspaceFolder> folders) {
        return folders.stream()
                .map(WorkspaceFolder::getUri)
                .flatMap(FolderService::pathOf)
                .toList();
    }

    private static Stream<Path> pathOf(String uri) {
        return Stream.ofNullable(FileUris.pathOf(uri));
    }
}
