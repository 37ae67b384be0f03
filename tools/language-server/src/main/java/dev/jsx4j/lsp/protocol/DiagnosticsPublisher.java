package dev.jsx4j.lsp.protocol;

import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.Workspace;
import dev.jsx4j.lsp.project.FileStamps;
import dev.jsx4j.lsp.text.EditorDocument;
import dev.jsx4j.lsp.text.FileUris;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * Checks the open templates when typing pauses or the disk changes, and the workspace's other templates when there is
 * nothing else to do. Changes and publications take turns under this object's lock, so what is published was found in
 * the texts as they then are.
 */
final class DiagnosticsPublisher {
    private static final Duration PAUSE = Duration.ofMillis(200);

    /** Not every editor can watch files, so the server looks for itself. */
    private static final Duration DISK_INTERVAL = Duration.ofSeconds(1);

    /** In a large workspace, searching the disk takes no more than one part in so many of the time. */
    private static final int SCAN_SHARE = 30;

    private final Workspace workspace;
    private final Worker worker;
    private final Supplier<LanguageClient> client;

    /** By URI, the files that were read for an open document's diagnostics. When one changes, it is checked again. */
    private final Map<String, FileStamps> inputs = new ConcurrentHashMap<>();

    private final ClosedTemplates closed = new ClosedTemplates();

    /** The closed templates that each state of a build's files was used for. */
    private final Map<FileStamps, Set<Path>> closedByBuild = new HashMap<>();

    private final Set<Path> closedWithErrors = new HashSet<>();
    private Instant nextScan = Instant.MIN;
    private boolean isCheckingClosed;
    private final Set<String> shownNotices = new HashSet<>();
    private boolean stopped;

    /** What checking one template found, and the files that were read for it. */
    private record Checked(List<Diagnostic> diagnostics, FileStamps inputs, Optional<String> notice) {}

    DiagnosticsPublisher(Workspace workspace, Worker worker, Supplier<LanguageClient> client) {
        this.workspace = workspace;
        this.worker = worker;
        this.client = client;
    }

    /** Makes a change to the workspace, and checks all open templates unless another change follows soon. */
    synchronized void after(Runnable change) {
        change.run();
        inputs.clear();
        long revision = workspace.revision();
        List<EditorDocument> templates = workspace.templates();
        worker.after(PAUSE, () -> checkInTurn(templates, revision));
    }

    /** Forgets a document's text. If its file is in the workspace, that is checked in its place. */
    synchronized void close(String uri) {
        after(() -> workspace.remove(uri));
        client.get().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        worker.after(
                Duration.ZERO,
                () -> closed.markWithUsers(
                        Stream.ofNullable(FileUris.pathOf(uri)).toList()));
    }

    void watchDisk() {
        worker.every(DISK_INTERVAL, () -> {
            if (!inputs.values().stream().allMatch(FileStamps::areCurrent)) {
                after(workspace::touch);
            }
            if (Instant.now().isAfter(nextScan)) {
                scan();
            }
            if (!isCheckingClosed) {
                checkNextClosed();
            }
        });
    }

    synchronized void stop() {
        stopped = true;
    }

    /** Takes one document a task, so that a request waits for one check at most. */
    private void checkInTurn(List<EditorDocument> documents, long revision) {
        if (documents.isEmpty() || !isCurrent(revision)) {
            return;
        }
        EditorDocument document = documents.get(0);
        check(document, () -> !isCurrent(revision)).ifPresent(checked -> {
            checked.notice().filter(shownNotices::add).ifPresent(this::show);
            publishOpen(document, revision, checked);
        });
        worker.after(Duration.ZERO, () -> checkInTurn(documents.subList(1, documents.size()), revision));
    }

    private void scan() {
        Instant started = Instant.now();
        closed.scan(workspace.folders()).forEach(gone -> publishClosed(gone, List.of()));
        for (FileStamps build : List.copyOf(closedByBuild.keySet())) {
            if (!build.areCurrent()) {
                closedByBuild.remove(build).forEach(closed::mark);
            }
        }
        nextScan = started.plus(Duration.between(started, Instant.now()).multipliedBy(SCAN_SHARE));
    }

    /** Gives way to typing and to requests, and then goes on at the next look at the disk. */
    private void checkNextClosed() {
        long revision = workspace.revision();
        BooleanSupplier givesWay = () -> !isCurrent(revision) || worker.hasWaitingRequest();
        Path file = closed.next().orElse(null);
        isCheckingClosed = file != null && !givesWay.getAsBoolean() && checkClosed(file, givesWay);
        if (isCheckingClosed) {
            worker.after(Duration.ZERO, this::checkNextClosed);
        }
    }

    private boolean checkClosed(Path file, BooleanSupplier givesWay) {
        if (workspace.documentAt(file).isEmpty()) {
            EditorDocument document = workspace.closedDocument(file);
            Optional<Checked> checked = check(document, givesWay);
            if (checked.isEmpty()) {
                return false;
            }
            closedByBuild
                    .computeIfAbsent(workspace.buildInputs(document), key -> new HashSet<>())
                    .add(file);
            // Without its build's classpath a project is full of false errors, and a broken build is one error, not
            // many.
            boolean isBuilt = checked.get().notice().isEmpty();
            publishClosed(
                    file,
                    checked.get().diagnostics().stream()
                            .filter(found -> isBuilt && document.holds(found))
                            .map(document::show)
                            .toList());
        }
        closed.done(file);
        return true;
    }

    /** Returns nothing if the check was given up. */
    private Optional<Checked> check(EditorDocument document, BooleanSupplier isUnwanted) {
        List<Problem> problems;
        try {
            Analysis analysis = workspace.unless(isUnwanted, () -> workspace.analyse(document));
            return Optional.of(new Checked(
                    analysis.diagnostics(),
                    analysis.inputs(),
                    analysis.project().notice()));
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (MarkupException e) {
            problems = e.problems();
        } catch (RuntimeException | Error failure) {
            problems = List.of(new Problem(
                    dev.jsx4j.Location.UNKNOWN, CompilerCodes.COMPILER_FAILURE, Worker.explain(failure), ""));
        }
        List<Diagnostic> errors = problems.stream()
                .map(problem -> Diagnostic.of(Diagnostic.Severity.ERROR, problem))
                .toList();
        return Optional.of(new Checked(errors, workspace.buildInputs(document), Optional.empty()));
    }

    private synchronized void publishOpen(EditorDocument document, long revision, Checked checked) {
        if (isCurrent(revision)) {
            inputs.put(document.uri(), checked.inputs());
            client.get()
                    .publishDiagnostics(new PublishDiagnosticsParams(
                            document.uri(),
                            checked.diagnostics().stream().map(document::show).toList(),
                            document.version()));
        }
    }

    /** Says nothing of a file that had no errors and has none. */
    private synchronized void publishClosed(Path file, List<org.eclipse.lsp4j.Diagnostic> found) {
        boolean isNews = closedWithErrors.remove(file) || !found.isEmpty();
        if (!found.isEmpty()) {
            closedWithErrors.add(file);
        }
        if (isNews && !stopped && workspace.documentAt(file).isEmpty()) {
            client.get()
                    .publishDiagnostics(
                            new PublishDiagnosticsParams(file.toUri().toString(), found));
        }
    }

    private synchronized boolean isCurrent(long revision) {
        return !stopped && revision == workspace.revision();
    }

    private void show(String notice) {
        client.get().showMessage(new MessageParams(MessageType.Info, notice));
    }
}
