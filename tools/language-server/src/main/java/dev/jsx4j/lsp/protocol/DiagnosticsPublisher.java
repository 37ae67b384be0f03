package dev.jsx4j.lsp.protocol;

import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.Workspace;
import dev.jsx4j.lsp.project.FileStamps;
import dev.jsx4j.lsp.text.EditorDocument;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * Checks the open templates when typing pauses or the disk changes. Changes and publications take turns under this
 * object's lock, so what is published was found in the texts as they then are.
 */
final class DiagnosticsPublisher {
    private static final Duration PAUSE = Duration.ofMillis(200);

    /** Not every editor can watch files, so the server looks for itself. */
    private static final Duration DISK_INTERVAL = Duration.ofSeconds(1);

    private final Workspace workspace;
    private final Worker worker;
    private final Supplier<LanguageClient> client;

    /**
     * By URI, the files that were read for a document's diagnostics. When one changes, the document is checked again.
     */
    private final Map<String, FileStamps> inputs = new ConcurrentHashMap<>();

    private final Set<String> shownNotices = new HashSet<>();
    private boolean stopped;

    DiagnosticsPublisher(Workspace workspace, Worker worker, Supplier<LanguageClient> client) {
        this.workspace = workspace;
        this.worker = worker;
        this.client = client;
    }

    /** Makes a change to the workspace, and checks all templates unless another change follows soon. */
    synchronized void after(Runnable change) {
        change.run();
        inputs.clear();
        long revision = workspace.revision();
        List<EditorDocument> templates = workspace.templates();
        worker.after(PAUSE, () -> checkInTurn(templates, revision));
    }

    synchronized void close(String uri) {
        after(() -> workspace.remove(uri));
        client.get().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }

    void watchDisk() {
        worker.every(DISK_INTERVAL, () -> {
            if (!inputs.values().stream().allMatch(FileStamps::areCurrent)) {
                after(workspace::touch);
            }
        });
    }

    synchronized void stop() {
        stopped = true;
    }

    /** Takes one document a task, so that a request waits for one check at most. */
    private void checkInTurn(List<EditorDocument> documents, long revision) {
        if (!documents.isEmpty() && isCurrent(revision)) {
            check(documents.get(0), revision);
            worker.after(Duration.ZERO, () -> checkInTurn(documents.subList(1, documents.size()), revision));
        }
    }

    private void check(EditorDocument document, long revision) {
        List<Diagnostic> found;
        FileStamps read;
        try {
            Analysis analysis = workspace.analyse(document);
            found = analysis.diagnostics();
            read = analysis.inputs();
            analysis.project().notice().filter(shownNotices::add).ifPresent(this::show);
        } catch (MarkupException e) {
            found = e.problems().stream().map(DiagnosticsPublisher::error).toList();
            read = workspace.buildInputs(document);
        } catch (RuntimeException | Error failure) {
            String message = Worker.explain(failure);
            found = List.of(
                    error(new Problem(dev.jsx4j.Location.UNKNOWN, CompilerCodes.COMPILER_FAILURE, message, "")));
            read = workspace.buildInputs(document);
        }
        publish(document, revision, found, read);
    }

    private synchronized void publish(EditorDocument document, long revision, List<Diagnostic> found, FileStamps read) {
        if (isCurrent(revision)) {
            inputs.put(document.uri(), read);
            client.get()
                    .publishDiagnostics(new PublishDiagnosticsParams(
                            document.uri(), found.stream().map(document::show).toList(), document.version()));
        }
    }

    private synchronized boolean isCurrent(long revision) {
        return !stopped && revision == workspace.revision();
    }

    private void show(String notice) {
        client.get().showMessage(new MessageParams(MessageType.Info, notice));
    }

    private static Diagnostic error(Problem problem) {
        return Diagnostic.of(Diagnostic.Severity.ERROR, problem);
    }
}
