package dev.jsx4j.compiler.javac;

import dev.jsx4j.compiler.result.Exports;
import dev.jsx4j.compiler.result.Surroundings;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one call of the compiler asks for, beside its sources.
 *
 * @param surroundings what an editor knows of the other files
 * @param checkedEarlier the other files that a build need not check again, and what each exports
 */
public record Job(boolean makesClasses, @Nullable Surroundings surroundings, Map<Path, Exports> checkedEarlier) {
    /** Checks the sources, and all that they reach. */
    public static final Job CHECK = new Job(false, null, Map.of());

    /** Does the same, and makes their classes. */
    public static final Job COMPILE = new Job(true, null, Map.of());

    /** Returns whether the last pass must have every file, for its classes or for an editor's questions. */
    boolean needsOnePassOfAll() {
        return makesClasses || surroundings != null;
    }
}
