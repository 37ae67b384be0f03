package dev.jsx4j.lsp.analysis;

import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.lsp.project.FileStamps;
import dev.jsx4j.lsp.project.Project;
import dev.jsx4j.lsp.project.Projects;
import dev.jsx4j.lsp.text.EditorDocument;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The open documents. Any thread may read and change them, but only the worker may analyse them. */
public final class Workspace {
    private final Projects projects;

    /** By URI, the last edited last. */
    private final Map<String, EditorDocument> documents = new LinkedHashMap<>();

    private long revision;

    /** The last analysis, since hovers, fixes and diagnostics mostly ask about the same text. Its trees are large. */
    private @Nullable Analysis last;

    private long lastRevision;

    public Workspace(Projects projects) {
        this.projects = projects;
    }

    public synchronized void put(EditorDocument document) {
        remove(document.uri());
        documents.put(document.uri(), document);
    }

    public synchronized void remove(String uri) {
        documents.remove(uri);
        touch();
    }

    /** Marks all that was found so far as out of date. */
    public synchronized void touch() {
        revision++;
    }

    public synchronized long revision() {
        return revision;
    }

    public synchronized @Nullable EditorDocument document(String uri) {
        return documents.get(uri);
    }

    /** Returns the open templates, the last edited first. */
    public List<EditorDocument> templates() {
        return all().stream().filter(document -> document.source().isTemplate()).toList();
    }

    /** Returns the URI that the editor knows a file by. */
    public String uriOf(Path path) {
        Optional<Path> wanted = Optional.of(path.toAbsolutePath().normalize());
        return all().stream()
                .filter(document -> document.source().path().equals(wanted))
                .map(EditorDocument::uri)
                .findFirst()
                .orElseGet(() -> wanted.get().toUri().toString());
    }

    /**
     * Checks a document, with the unsaved texts of others in place of their files.
     *
     * @throws MarkupException if its project cannot be opened
     */
    public Analysis analyse(EditorDocument document) {
        long now = revision();
        if (last == null
                || lastRevision != now
                || !last.document().equals(document)
                || !last.inputs().areCurrent()) {
            last = analyse(document, document.source());
            lastRevision = now;
        }
        return last;
    }

    /** Checks another text in place of a document's. */
    public Analysis analyse(EditorDocument document, String text) {
        return analyse(document, document.sourceWith(text));
    }

    /** Returns the files that decide which project a document has. */
    public FileStamps buildInputs(EditorDocument document) {
        return projects.inputsOf(document.source());
    }

    private Analysis analyse(EditorDocument document, SourceFile source) {
        Instant started = Instant.now();
        Project project = projects.of(source);
        List<SourceFile> given = new ArrayList<>(List.of(source));
        for (EditorDocument other : all()) {
            SourceFile text = other.source();
            if (!text.name().equals(source.name()) && project.sees(source, text) && project.isUnsaved(text)) {
                given.add(text);
            }
        }
        Compilation compilation = project.check(given);
        Set<Path> read = new HashSet<>();
        for (CompiledFile file : compilation.files()) {
            file.source().path().filter(path -> !given.contains(file.source())).ifPresent(read::add);
        }
        read.addAll(project.foldersNamedBy(source));
        FileStamps inputs = buildInputs(document).and(FileStamps.ofFilesReadSince(started, read));
        return new Analysis(document, project, compilation, compilation.file(source), inputs);
    }

    private synchronized List<EditorDocument> all() {
        List<EditorDocument> all = new ArrayList<>(documents.values());
        Collections.reverse(all);
        return all;
    }
}
