package dev.jsx4j.compiler.javac;

import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.result.Exports;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Checks many files on several threads, since one javac uses only one. Each slice of the files has its own javac, which
 * sees the declarations of the other slices. Nesting is then judged over all.
 */
final class Slices {
    /** For fewer files than this, starting one more javac costs more than it saves. */
    private static final int MIN_FILES = 100;

    private final Settings settings;
    private final List<Javac> javacs;

    /** Makes a slice for each javac. */
    Slices(Settings settings, List<Javac> javacs) {
        this.settings = settings;
        this.javacs = javacs;
    }

    /** Returns how many slices a job is worth. */
    static int countFor(List<SourceFile> given, Job job, Settings settings) {
        boolean canBeSliced = !job.needsOnePassOfAll()
                && given.stream().allMatch(source -> source.path().isPresent());
        return canBeSliced ? Math.max(1, Math.min(settings.threads(), given.size() / MIN_FILES)) : 1;
    }

    /** Returns nothing if two files declare one class, which only a javac that has both can report. */
    Optional<Result> check(List<SourceFile> given, Job job) {
        int count = javacs.size();
        List<Sources> slices = onEach(i ->
                new Sources(given.subList(i * given.size() / count, (i + 1) * given.size() / count), settings, job));
        List<Map<Path, Exports>> declared = onEach(i -> slices.get(i).declarationsOfGiven());
        Set<String> types = new HashSet<>();
        if (!declared.stream()
                .flatMap(slice -> slice.values().stream())
                .allMatch(file -> file.typeNames().stream().allMatch(types::add))) {
            return Optional.empty();
        }
        for (int i = 0; i < count; i++) {
            for (int other = 0; other < count; other++) {
                if (other != i) {
                    slices.get(i).addOtherSlice(slices.get(other), declared.get(other));
                }
            }
        }
        List<Passes> passes = onEach(i -> new Passes(javacs.get(i), slices.get(i)));
        List<JavacPass> last = onEach(i -> passes.get(i).settle());
        List<Unit> units = unitsOf(slices);
        NestingPass.check(units, slices.get(0), last.get(0));
        List<Diagnostic> diagnostics = onEach(
                        i -> passes.get(i).finish(last.get(i)).diagnostics())
                .stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        units.forEach(unit -> unit.tree = null);
        return Optional.of(new Result(diagnostics, List.<CompiledFile>copyOf(units), Map.of(), Optional.empty()));
    }

    /** Returns the given files in order, and then once each file that any slice has found. */
    private static List<Unit> unitsOf(List<Sources> slices) {
        List<Unit> units = new ArrayList<>();
        slices.forEach(slice -> slice.given.forEach(file -> units.add(file.unit())));
        Set<String> found = new HashSet<>();
        for (Sources slice : slices) {
            slice.units.stream()
                    .skip(slice.given.size())
                    .filter(unit -> !unit.isStandIn && found.add(unit.source().name()))
                    .forEach(units::add);
        }
        return units;
    }

    /** Does some work for each slice at once. Even if one fails, all have ended before this does. */
    private <T> List<T> onEach(IntFunction<T> work) {
        List<CompletableFuture<T>> started = IntStream.range(0, javacs.size())
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> work.apply(i), settings.deepThreads()))
                .toList();
        CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new)).join();
        return started.stream().map(CompletableFuture::join).toList();
    }
}
