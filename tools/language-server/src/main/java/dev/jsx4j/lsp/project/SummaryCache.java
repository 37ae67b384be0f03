package dev.jsx4j.lsp.project;

import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.summary.FileSummaries;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Keeps what each file's components and methods render, so that checking one template does not check all that it
 * reaches. A file's summaries hold for as long as its own text, and the declarations of the files that it uses.
 */
final class SummaryCache implements AutoCloseable {
    /** Starting javac costs more than a small file does, so a file is first summarised with its neighbours. */
    private static final int BATCH = 50;

    /** What one run of the compiler saw of other files. Folders count only if it lacked something that may appear. */
    private record Basis(Map<Path, Integer> declarations, Map<Path, List<Path>> folders) {}

    private record Entry(String text, Optional<FileSummaries> summaries, Basis basis) {}

    /** Summaries are asked for in the midst of a check, whose own compiler is then busy. */
    private final TemplateCompiler compiler;

    private final Map<Path, Entry> entries = new HashMap<>();

    SummaryCache(TemplateCompiler compiler) {
        this.compiler = compiler;
    }

    /** Returns the summaries of files as they are in one check. */
    Function<Path, Optional<FileSummaries>> during(OtherFiles files) {
        IdentityHashMap<Basis, Boolean> holding = new IdentityHashMap<>();
        return file -> {
            Entry entry = entries.get(file);
            boolean isCurrent = entry != null
                    && entry.text().equals(files.read(file).source().text())
                    && holding.computeIfAbsent(entry.basis(), basis -> holds(basis, files));
            if (!isCurrent) {
                summarise(entry == null ? withNeighbours(file, files) : List.of(file), files);
            }
            return Objects.requireNonNull(entries.get(file)).summaries();
        };
    }

    @Override
    public void close() {
        compiler.close();
    }

    private List<Path> withNeighbours(Path file, OtherFiles files) {
        Stream<Path> neighbours = files.sourcesIn(Objects.requireNonNull(file.getParent())).stream()
                .filter(other ->
                        SourceFolders.isTemplate(other) && !entries.containsKey(other) && !files.isUnsaved(other));
        return Stream.concat(Stream.of(file), neighbours)
                .distinct()
                .limit(BATCH)
                .toList();
    }

    private void summarise(List<Path> batch, OtherFiles files) {
        OtherFiles seen = files.withoutSummaries();
        List<SourceFile> sources =
                batch.stream().map(file -> seen.read(file).source()).toList();
        Compilation compilation = compiler.check(sources, seen);
        Map<Path, Integer> declarations = new HashMap<>();
        for (Path file : seen.filesRead()) {
            declarations.put(file, seen.read(file).declarationsHash());
            // The check that has asked rests on this file too.
            files.read(file);
        }
        Basis whole = new Basis(declarations, Map.of());
        Basis lacking = new Basis(declarations, seen.foldersListed());
        for (int i = 0; i < batch.size(); i++) {
            SourceFile source = sources.get(i);
            boolean hasError = compilation.diagnostics().stream()
                    .anyMatch(
                            it -> it.isError() && it.problem().location().file().equals(source.name()));
            entries.put(
                    batch.get(i),
                    new Entry(source.text(), compilation.file(source).summaries(), hasError ? lacking : whole));
        }
    }

    private static boolean holds(Basis basis, OtherFiles files) {
        return basis.declarations().entrySet().stream()
                        .allMatch(file ->
                                file.getValue() == files.read(file.getKey()).declarationsHash())
                && basis.folders().entrySet().stream()
                        .allMatch(folder -> folder.getValue().equals(files.sourcesIn(folder.getKey())));
    }
}
