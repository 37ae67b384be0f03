package dev.jsx4j.lsp.protocol;

import com.google.gson.JsonObject;
import dev.jsx4j.lsp.analysis.Workspace;
import dev.jsx4j.lsp.text.ClientAbilities;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The conversation with one editor, from {@code initialize} to {@code exit}. */
public final class Session implements LanguageServer {
    private enum State {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private final Workspace workspace;
    private final Worker worker;
    private final DiagnosticsPublisher publisher;
    private final DocumentService documents;
    private final FolderService folders;
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private @Nullable LanguageClient client;
    private volatile State state = State.NEW;
    private volatile ClientAbilities abilities = new ClientAbilities(null);

    public Session(Workspace workspace, Worker worker) {
        this.workspace = workspace;
        this.worker = worker;
        this.publisher = new DiagnosticsPublisher(workspace, worker, this::client);
        this.documents = new DocumentService(this, workspace, publisher);
        this.folders = new FolderService(this, workspace, publisher);
    }

    /** Serves an editor until the conversation ends, and returns the exit code. */
    public int run(InputStream in, OutputStream out) {
        ExecutorService reader = Executors.newSingleThreadExecutor(Worker.daemon("jsx4j-lsp-reader"));
        Launcher<LanguageClient> launcher = new StrictLauncher(this)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(reader)
                .create();
        client = launcher.getRemoteProxy();
        Future<?> listening = launcher.startListening();
        // The thread is free for this once the input has ended.
        reader.execute(this::exit);
        try {
            return exitCode.join();
        } finally {
            listening.cancel(false);
            reader.shutdown();
        }
    }

    boolean isRunning() {
        return state == State.RUNNING;
    }

    ClientAbilities abilities() {
        return abilities;
    }

    LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    /** Returns why the protocol forbids a request at this time, or {@code null} if it does not. */
    @Nullable
    ResponseError refusalOf(String method) {
        boolean initializes = "initialize".equals(method);
        return switch (state) {
            case NEW ->
                initializes
                        ? null
                        : new ResponseError(ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.", null);
            case RUNNING ->
                initializes
                        ? new ResponseError(
                                ResponseErrorCode.InvalidRequest, "The server has been initialized before.", null)
                        : null;
            case SHUT_DOWN ->
                new ResponseError(ResponseErrorCode.InvalidRequest, "The server has been shut down.", null);
        };
    }

    /** Answers a request after those that came before it. If the editor cancels it, its checks are given up. */
    <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> work) {
        return worker.answer(isCancelled -> workspace.unless(isCancelled, work));
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        abilities = new ClientAbilities(params.getCapabilities());
        folders.start(params);
        state = State.RUNNING;
        publisher.watchDisk();
        if (params.getProcessId() != null) {
            var unused = ProcessHandle.of(params.getProcessId())
                    .<CompletableFuture<?>>map(ProcessHandle::onExit)
                    .orElseGet(() -> CompletableFuture.completedFuture("gone"))
                    .thenRun(this::exit);
        }
        boolean closesTagsItself =
                params.getInitializationOptions() instanceof JsonObject options && options.has("closesTagsItself");
        ServerInfo info = new ServerInfo("jsx4j", Session.class.getPackage().getImplementationVersion());
        return CompletableFuture.completedFuture(
                new InitializeResult(ServerAbilities.forClient(abilities, closesTagsItself), info));
    }

    @Override
    @SuppressWarnings("NullAway") // The protocol's answer is null, which lsp4j's types do not say.
    public CompletableFuture<Object> shutdown() {
        state = State.SHUT_DOWN;
        publisher.stop();
        return this.<@Nullable Object>answer(() -> null);
    }

    @Override
    public void exit() {
        publisher.stop();
        exitCode.complete(state == State.SHUT_DOWN ? 0 : 1);
    }

    /** Returns the closing tag that belongs at a caret, for an editor that inserts it itself. */
    @JsonRequest("jsx4j/closingTag")
    public CompletableFuture<@Nullable String> closingTag(TextDocumentPositionParams params) {
        return documents.closingTag(params);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return folders;
    }

    /** Nothing is traced. */
    @Override
    public void setTrace(SetTraceParams params) {}
}
