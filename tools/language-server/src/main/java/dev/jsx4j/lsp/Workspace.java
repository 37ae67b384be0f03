package dev.jsx4j.lsp;

import dev.jsx4j.compiler.Compilation;
import dev.jsx4j.compiler.CompiledFile;
import dev.jsx4j.compiler.SourceFile;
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
final class Workspace {
    private final Projects projects;

    /** By URI, the last edited last. */
    private final Map<String, Document> documents = new LinkedHashMap<>();

    private long revision;

    /** Hovers, fixes and diagnostics mostly ask about one text. Trees are large, so only one result is kept. */
    private @Nullable Analysis last;

    private long lastRevision;

    Workspace(Projects projects) {
        this.projects = projects;
    }

    synchronized void put(Document document) {
        remove(document.uri());
        documents.put(document.uri(), document);
    }

    synchronized void remove(String uri) {
        documents.remove(uri);
        touch();
    }

    /** Marks all that was found so far as out of date. */
    synchronized void touch() {
        revision++;
    }

    synchronized long revision() {
        return revision;
    }

    synchronized @Nullable Document document(String uri) {
        return documents.get(uri);
    }

    /** Returns the open templates, the last edited first. */
    List<Document> templates() {
        return all().stream().filter(document -> document.source().isTemplate()).toList();
    }

    /** Returns the URI that the editor knows a file by. */
    String uriOf(Path path) {
        Optional<Path> wanted = Optional.of(path.toAbsolutePath().normalize());
        return all().stream()
                .filter(document -> document.source().path().equals(wanted))
                .map(Document::uri)
                .findFirst()
                .orElseGet(() -> wanted.get().toUri().toString());
    }

    /**
     * Checks a document, with the unsaved texts of others in place of their files.
     *
     * @throws MarkupException if its project cannot be opened
     */
    Analysis analyse(Document document) {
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
    Analysis analyse(Document document, String text) {
        return analyse(document, document.sourceWith(text));
    }

    /** Returns the files that decide which project a document has. */
    Stamps buildInputs(Document document) {
        return projects.inputsOf(document.source());
    }

    private Analysis analyse(Document document, SourceFile source) {
        Instant started = Instant.now();
        Project project = projects.of(source);
        List<SourceFile> given = new ArrayList<>(List.of(source));
        for (Document other : all()) {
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
        Stamps inputs = buildInputs(document).and(Stamps.ofFilesReadSince(started, read));
        return new Analysis(document, project, compilation, compilation.file(source), inputs);
    }

    private synchronized List<Document> all() {
        List<Document> all = new ArrayList<>(documents.values());
        Collections.reverse(all);
        return all;
    }
}
