package dev.jsx4j.compiler.javac;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.Diagnostic.Severity;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.tooling.Checker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/**
 * Runs compilations. If javac itself crashes, the files are compiled again in halves until the one at fault is found.
 * That file gets a diagnostic, and the others are still checked.
 */
public final class Engine implements AutoCloseable {
    /** A file with fewer holes than this is assumed to have no method that passes the 64 KB limit of a class file. */
    private static final int MANY_VALUES = 1000;

    private final Settings settings;

    /** The full check of the schemas, which goes on beside the first compilation. */
    private final CompletableFuture<Void> validation;

    /** One for each thread that has checked files. */
    private final List<Javac> javacs = new ArrayList<>();

    public Engine(Settings settings) {
        this.settings = settings;
        this.validation = settings.validatesSchemas()
                ? CompletableFuture.runAsync(() -> validate(settings.schemas()), settings.deepThreads())
                : CompletableFuture.completedFuture(null);
    }

    /** Does a job on some sources. The calling thread needs a deep stack. */
    public Compilation run(List<SourceFile> sources, Job job) {
        List<List<SourceFile>> projects = projects(sources);
        Result result = projects.size() == 1
                ? isolated(sources, job)
                : Result.joined(
                        projects.stream().map(project -> isolated(project, job)).toList());
        Result warned = result.with(settings.schemas().stream()
                .flatMap(schema -> schema.schemaWarnings().stream())
                .map(problem -> Diagnostic.of(Severity.WARNING, problem))
                .toList());
        return settings.strict() ? warned.withWarningsAsErrors() : warned;
    }

    @Override
    public void close() throws IOException {
        for (Javac javac : javacs) {
            javac.close();
        }
    }

    /**
     * Groups the sources that can be compiled together. That is all of them, unless two declare the same class, as
     * {@code a/Page.jvx} and {@code b/Page.jvx} may; then each package root is a group.
     */
    private static List<List<SourceFile>> projects(List<SourceFile> sources) {
        Map<Optional<SourceRoot>, List<SourceFile>> byRoot = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        for (SourceFile source : sources) {
            String packageName = Header.of(source.text()).packageName();
            names.add(Sources.qualified(packageName, source.baseName()));
            Optional<SourceRoot> root = source.path()
                    .filter(path -> source.problem().isEmpty())
                    .map(path -> SourceRoot.above(path.toAbsolutePath().normalize(), packageName));
            byRoot.computeIfAbsent(root, key -> new ArrayList<>()).add(source);
        }
        return names.size() == sources.size() && !sources.isEmpty() ? List.of(sources) : List.copyOf(byRoot.values());
    }

    private Result isolated(List<SourceFile> given, Job job) {
        Sources sources = null;
        try {
            try {
                List<Javac> opened = open(Slices.countFor(given, job, settings));
                Optional<Result> sliced =
                        opened.size() > 1 ? new Slices(settings, opened).check(given, job) : Optional.empty();
                if (sliced.isPresent()) {
                    return withClassFileLimits(sliced.get(), given.size(), job);
                }
                sources = new Sources(given, settings, job);
                Passes passes = new Passes(opened.get(0), sources);
                return job.makesClasses() ? passes.compile() : withClassFileLimits(passes.check(), given.size(), job);
            } finally {
                // What is wrong with a schema is reported in place of all that came of using it.
                validation.join();
            }
        } catch (RuntimeException | StackOverflowError | AssertionError | OutOfMemoryError failure) {
            if (causeOf(failure) instanceof CancellationException cancelled) {
                throw cancelled;
            }
            List<Unit> units = sources == null ? List.of() : sources.units;
            if (given.size() == 1 || causeOf(failure) instanceof MarkupException) {
                return failed(given, units, causeOf(failure));
            }
        }
        int half = given.size() / 2;
        return Result.joined(
                List.of(isolated(given.subList(0, half), job), isolated(given.subList(half, given.size()), job)));
    }

    /** A schema of jsx4j's own was validated when its jar was built, which holds for as long as nothing extends it. */
    private static void validate(List<Checker> schemas) {
        for (Checker schema : schemas) {
            if (!HostChoice.isBundled(schema) || schema.vocabulary().isExtended()) {
                schema.vocabulary().validate();
            }
        }
    }

    private List<Javac> open(int count) {
        while (javacs.size() < count) {
            javacs.add(new Javac(settings));
        }
        return List.copyOf(javacs.subList(0, count));
    }

    /** javac finds that a method is too long only when it writes it, which it does only if no file has an error. */
    private Result withClassFileLimits(Result checked, int givenCount, Job job) {
        Set<String> faulty = checked.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(diagnostic -> diagnostic.problem().location().file())
                .collect(Collectors.toSet());
        List<Diagnostic> more = new ArrayList<>();
        for (CompiledFile file : checked.files().subList(0, givenCount)) {
            if (((Unit) file).emitted().valueCount() >= MANY_VALUES
                    && !faulty.contains(file.source().name())) {
                isolated(List.of(file.source()), new Job(true, job.surroundings(), Map.of())).diagnostics().stream()
                        .filter(diagnostic -> diagnostic.problem().code().equals(CompilerCodes.TOO_MANY_HOLES))
                        .forEach(more::add);
            }
        }
        return checked.with(more);
    }

    private Result failed(List<SourceFile> given, List<Unit> read, Throwable failure) {
        List<Unit> units = read.isEmpty()
                ? given.stream()
                        .map(source -> new Unit(source, List.of(), false))
                        .toList()
                : read;
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (failure instanceof MarkupException refusal) {
            refusal.problems().forEach(problem -> diagnostics.add(Diagnostic.of(Severity.ERROR, problem)));
        } else {
            read.forEach(unit -> diagnostics.addAll(FileDiagnostics.of(unit, null)));
        }
        if (diagnostics.stream().noneMatch(Diagnostic::isError)) {
            diagnostics.add(Diagnostic.of(
                    Severity.ERROR, problemOf(failure, new Location(given.get(0).name(), 1, 1))));
        }
        units.forEach(Unit::abandon);
        return new Result(diagnostics, List.copyOf(units), Map.of(), Optional.empty());
    }

    private static Problem problemOf(Throwable failure, Location location) {
        if (failure instanceof StackOverflowError) {
            return new Problem(
                    location, Codes.TOO_DEEP, "this file's Java is nested too deep for javac", "Split it up.");
        } else if (failure instanceof OutOfMemoryError) {
            return new Problem(
                    location,
                    Codes.TOO_LARGE,
                    "there is not enough memory to compile this file",
                    "Split it up, or give the JVM more with -Xmx.");
        }
        return new Problem(
                location,
                CompilerCodes.COMPILER_FAILURE,
                "compiling this file failed with " + failure,
                "If its Java is right, this is a fault of javac, jsx4j or the host's rules. Please report it.");
    }

    /** Returns the original failure, which javac wraps in exceptions of its own. */
    private static Throwable causeOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null || failure instanceof MarkupException ? failure : causeOf(cause);
    }
}
