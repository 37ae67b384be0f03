package dev.jsx4j.lsp.project;

import dev.jsx4j.compiler.result.Surroundings;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.summary.FileSummaries;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rest of a project as one check sees it: each file as it was when first asked for, with its bodies blanked. */
public final class OtherFiles implements Surroundings {
    private final SourceCache disk;
    private final ProcessedClasses processed;
    private final Map<Path, KnownSource> unsaved;
    private final BooleanSupplier isCancelled;
    private final Function<Path, Optional<FileSummaries>> summaries;
    private final Map<Path, KnownSource> read = new HashMap<>();
    private final Map<Path, List<Path>> listed = new HashMap<>();
    private final Set<Path> classFiles = new HashSet<>();

    OtherFiles(
            SourceCache disk,
            ProcessedClasses processed,
            Map<Path, KnownSource> unsaved,
            BooleanSupplier isCancelled,
            @Nullable SummaryCache cache) {
        this.disk = disk;
        this.processed = processed;
        this.unsaved = unsaved;
        this.isCancelled = isCancelled;
        this.summaries = cache == null ? file -> Optional.empty() : cache.during(this);
    }

    @Override
    public List<Path> sourcesIn(Path folder) {
        return listed.computeIfAbsent(
                folder,
                key -> Stream.concat(
                                SourceFolders.in(folder).stream(),
                                unsaved.keySet().stream().filter(file -> folder.equals(file.getParent())))
                        .distinct()
                        .filter(file -> isUnsaved(file) || !processed.standsInFor(file, disk, classFiles))
                        .sorted()
                        .toList());
    }

    @Override
    public SourceFile declarationsOf(Path file) {
        return read(file).declarationsOnly();
    }

    @Override
    public Optional<FileSummaries> summariesOf(Path file) {
        return summaries.apply(file);
    }

    @Override
    public boolean isCancelled() {
        return isCancelled.getAsBoolean();
    }

    /** Returns the files on which the check's result rests. */
    public Set<Path> inputs() {
        Set<Path> inputs = new HashSet<>(read.keySet());
        inputs.addAll(classFiles);
        inputs.removeAll(unsaved.keySet());
        return inputs;
    }

    /** Returns whether javac has missed members that an annotation processor will add to a source or to those read. */
    public boolean lackMembers(SourceFile checked) {
        return processed.mayAddTo(checked)
                || read.values().stream().anyMatch(known -> processed.mayAddTo(known.source()));
    }

    KnownSource read(Path file) {
        return read.computeIfAbsent(
                file, key -> Objects.requireNonNullElseGet(unsaved.get(file), () -> disk.read(file)));
    }

    boolean isUnsaved(Path file) {
        return unsaved.containsKey(file);
    }

    Set<Path> filesRead() {
        return Set.copyOf(read.keySet());
    }

    Map<Path, List<Path>> foldersListed() {
        return Map.copyOf(listed);
    }

    /** Returns the same files for another check, which wants to make summaries and needs none. */
    OtherFiles withoutSummaries() {
        return new OtherFiles(disk, processed, unsaved, isCancelled, null);
    }
}
