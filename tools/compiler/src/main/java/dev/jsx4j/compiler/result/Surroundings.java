package dev.jsx4j.compiler.result;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.summary.FileSummaries;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What an editor knows of the files around those that it wants checked. With it, the compiler reads only the
 * declarations of the files that they name, and takes what those render on trust, as it does from a jar.
 */
public interface Surroundings {
    /** Returns the templates and Java files in a package's folder, saved or not. */
    List<Path> sourcesIn(Path folder);

    /** Returns plain Java that declares what a file does. Errors in it are not reported. */
    SourceFile declarationsOf(Path file);

    /** Returns what {@link CompiledFile#summaries()} gave when the file itself was checked. */
    Optional<FileSummaries> summariesOf(Path file);

    /** Returns whether the result is no longer wanted, in which case the check ends with a {@code CancellationException}. */
    boolean isCancelled();
}
