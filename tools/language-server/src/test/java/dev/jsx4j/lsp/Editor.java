package dev.jsx4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** A client that talks to a server of its own over pipes. */
final class Editor implements LanguageClient, AutoCloseable {
    static final List<Schema> SCHEMAS = Schema.discover(Editor.class.getClassLoader());
    static final List<Path> CLASSPATH = Stream.of(dev.jsx4j.Element.class, Nullable.class, Editor.class)
            .map(type -> Path.of(URI.create(
                    type.getProtectionDomain().getCodeSource().getLocation().toString())))
            .toList();

    final LanguageServer server;
    final CompletableFuture<Integer> exitCode;
    final List<WorkspaceEdit> applied = new CopyOnWriteArrayList<>();
    final List<String> messages = new CopyOnWriteArrayList<>();
    final List<PublishDiagnosticsParams> published = new CopyOnWriteArrayList<>();
    private final Map<String, BlockingQueue<PublishDiagnosticsParams>> unread = new ConcurrentHashMap<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Pipe toServer = Pipe.open();
    private final Pipe fromServer = Pipe.open();

    /** Connects to a server with these standalone hosts, and sends nothing yet. */
    Editor(List<Schema> schemas) throws IOException {
        InputStream in = Channels.newInputStream(toServer.source());
        OutputStream out = Channels.newOutputStream(fromServer.sink());
        exitCode = CompletableFuture.supplyAsync(() -> TemplateServer.serve(in, out, schemas, CLASSPATH), threads);
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this,
                Channels.newInputStream(fromServer.source()),
                Channels.newOutputStream(toServer.sink()),
                threads,
                null);
        server = launcher.getRemoteProxy();
        var unused = launcher.startListening();
    }

    /** Returns an editor that can do all that the server may ask of it, with these folders open. */
    static Editor rich(Path... folders) throws IOException {
        InitializeParams params = new MessageJsonHandler(Map.of()).getGson().fromJson("""
                {"capabilities": {
                  "workspace": {"workspaceEdit": {"documentChanges": true, "resourceOperations": ["rename"]}},
                  "textDocument": {
                    "completion": {
                      "completionItem": {
                        "snippetSupport": true, "tagSupport": {"valueSet": [1]}, "documentationFormat": ["markdown"]},
                      "completionItemKind": {"valueSet": [20, 25]}},
                    "hover": {"contentFormat": ["markdown"]},
                    "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
                    "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}}}}
                """, InitializeParams.class);
        params.setWorkspaceFolders(Stream.of(folders)
                .map(it -> new WorkspaceFolder(it.toUri().toString(), "folder"))
                .toList());
        return new Editor(SCHEMAS).initializeWith(params);
    }

    static Editor plain(List<Schema> schemas) throws IOException {
        return new Editor(schemas).initialize(null);
    }

    static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(2, TimeUnit.MINUTES).join();
    }

    Editor initialize(TextDocumentClientCapabilities documents) {
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities(null, documents, null));
        return initializeWith(params);
    }

    Editor initializeWith(InitializeParams params) {
        await(server.initialize(params));
        server.initialized(new InitializedParams());
        return this;
    }

    /** Opens a document, or changes it if it is open. */
    void type(String uri, String text) {
        int version = versions.merge(uri, 1, Integer::sum);
        if (version == 1) {
            documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "jvx", version, text)));
        } else {
            documents()
                    .didChange(new DidChangeTextDocumentParams(
                            new VersionedTextDocumentIdentifier(uri, version),
                            List.of(new TextDocumentContentChangeEvent(text))));
        }
    }

    void closeDocument(String uri) {
        versions.remove(uri);
        documents().didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
    }

    /** Types a text and returns its diagnostics. */
    List<String> check(String uri, String text) throws InterruptedException {
        type(uri, text);
        PublishDiagnosticsParams next = next(uri);
        while (!versions.get(uri).equals(next.getVersion())) {
            next = next(uri);
        }
        return shown(next);
    }

    /** Waits until the server, by itself, publishes diagnostics with these codes. */
    void awaitCodes(String uri, String... codes) throws InterruptedException {
        List<String> found;
        do {
            found = next(uri).getDiagnostics().stream()
                    .map(it -> it.getCode().getLeft())
                    .toList();
        } while (!found.equals(List.of(codes)));
    }

    List<CompletionItem> complete(String uri, Marked marked) {
        type(uri, marked.text());
        return await(documents().completion(new CompletionParams(new TextDocumentIdentifier(uri), marked.position())))
                .getRight()
                .getItems();
    }

    Hover hover(String uri, Marked marked) {
        type(uri, marked.text());
        return await(documents().hover(new HoverParams(new TextDocumentIdentifier(uri), marked.position())));
    }

    List<Location> define(String uri, Marked marked) {
        type(uri, marked.text());
        return List.copyOf(
                await(documents().definition(new DefinitionParams(new TextDocumentIdentifier(uri), marked.position())))
                        .getLeft());
    }

    List<CodeAction> fixes(String uri, Marked marked) {
        type(uri, marked.text());
        Range range = new Range(marked.position(), marked.position());
        CodeActionParams params =
                new CodeActionParams(new TextDocumentIdentifier(uri), range, new CodeActionContext(List.of()));
        return await(documents().codeAction(params)).stream()
                .map(Either::getRight)
                .toList();
    }

    /** Returns the edits of an answer for one document. */
    static List<TextEdit> editsOf(WorkspaceEdit edit, String uri) {
        return edit.getDocumentChanges().stream()
                .filter(step -> step.isLeft()
                        && step.getLeft().getTextDocument().getUri().equals(uri))
                .flatMap(step -> step.getLeft().getEdits().stream().map(Either::getLeft))
                .toList();
    }

    /** Types a text, and returns the document to ask about. */
    TextDocumentIdentifier with(String uri, Marked marked) {
        type(uri, marked.text());
        return new TextDocumentIdentifier(uri);
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        applied.add(params.getEdit());
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    void hangUp() throws IOException {
        toServer.sink().close();
    }

    @Override
    public void close() throws IOException {
        hangUp();
        await(exitCode);
        fromServer.sink().close();
        threads.shutdown();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        published.add(params);
        unread(params.getUri()).add(params);
    }

    @Override
    public void showMessage(MessageParams params) {
        messages.add(params.getMessage());
    }

    @Override
    public void logMessage(MessageParams params) {}

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
        throw new UnsupportedOperationException();
    }

    private PublishDiagnosticsParams next(String uri) throws InterruptedException {
        PublishDiagnosticsParams next = unread(uri).poll(1, TimeUnit.MINUTES);
        assertThat(next)
                .as(
                        "more diagnostics after %s",
                        published.stream().map(Editor::shown).toList())
                .isNotNull();
        return next;
    }

    private BlockingQueue<PublishDiagnosticsParams> unread(String uri) {
        return unread.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
    }

    private static List<String> shown(PublishDiagnosticsParams params) {
        return params.getDiagnostics().stream()
                .map(it -> Marked.shown(it.getRange()) + " " + it.getSeverity() + " "
                        + it.getCode().getLeft() + ": " + it.getMessage().getLeft())
                .toList();
    }
}
