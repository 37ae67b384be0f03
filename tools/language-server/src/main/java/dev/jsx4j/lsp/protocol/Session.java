package dev.jsx4j.lsp.protocol;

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
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The conversation with one editor, from {@code initialize} to {@code exit}. */
public final class Session implements LanguageServer, WorkspaceService {
    private enum State {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private final Workspace workspace;
    private final Worker worker;
    private final DiagnosticsPublisher publisher;
    private final DocumentService documents;
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private @Nullable LanguageClient client;
    private volatile State state = State.NEW;
    private volatile ClientAbilities abilities = ClientAbilities.of(null);

    public Session(Workspace workspace, Worker worker) {
        this.workspace = workspace;
        this.worker = worker;
        this.publisher = new DiagnosticsPublisher(workspace, worker, () -> Objects.requireNonNull(client));
        this.documents = new DocumentService(this, workspace, publisher);
    }

    public int run(InputStream in, OutputStream out) {
        ExecutorService reader = Executors.newSingleThreadExecutor(Worker.daemon("jsx4j-lsp-reader"));
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(this)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(reader)
                .validateMessages(true)
                .setExceptionHandler(Session::responseTo)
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

    public ClientAbilities abilities() {
        return abilities;
    }

    /** Answers a request after those that came before it, unless the protocol forbids it at this time. */
    <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> work) {
        return switch (state) {
            case NEW -> refusal(ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.");
            case RUNNING -> worker.answer(work);
            case SHUT_DOWN -> refusal(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        };
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        if (state != State.NEW) {
            return refusal(ResponseErrorCode.InvalidRequest, "The server has been initialized before.");
        }
        abilities = ClientAbilities.of(params.getCapabilities());
        state = State.RUNNING;
        publisher.watchDisk();
        ServerInfo info = new ServerInfo("jsx4j", Session.class.getPackage().getImplementationVersion());
        return CompletableFuture.completedFuture(new InitializeResult(DocumentService.capabilities(), info));
    }

    @Override
    @SuppressWarnings("NullAway") // The protocol's answer is null, which lsp4j's types do not say.
    public CompletableFuture<Object> shutdown() {
        CompletableFuture<Object> answer = this.<@Nullable Object>answer(() -> null);
        if (isRunning()) {
            state = State.SHUT_DOWN;
            publisher.stop();
        }
        return answer;
    }

    @Override
    public void exit() {
        publisher.stop();
        exitCode.complete(state == State.SHUT_DOWN ? 0 : 1);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        publisher.after(workspace::touch);
    }

    /** There are no settings. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    /** Nothing is traced. */
    @Override
    public void setTrace(SetTraceParams params) {}

    /** lsp4j would send a stack trace, even for a method that this server never claimed to have. */
    private static ResponseError responseTo(Throwable failure) {
        if (failure instanceof ResponseErrorException refusal) {
            return refusal.getResponseError();
        } else if (failure instanceof UnsupportedOperationException) {
            return new ResponseError(ResponseErrorCode.MethodNotFound, "jsx4j does not support this request.", null);
        }
        return failure.getCause() != null
                ? responseTo(failure.getCause())
                : new ResponseError(ResponseErrorCode.InternalError, Worker.explain(failure), null);
    }

    private static <T extends @Nullable Object> CompletableFuture<T> refusal(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(code, message, null)));
    }
}
