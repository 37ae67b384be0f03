package dev.jsx4j.build;

import dev.jsx4j.compiler.source.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What the last good run read, found and wrote. A run that fails writes no Java, so all this still holds after it.
 *
 * @param environment the hash of all inputs but the sources: options, classpath, extensions, JDK and tools
 * @param sources the hash of each template and Java file
 * @param outputs the hash of each generated file
 * @param general the diagnostics that are about no source
 * @param hasFailedSince whether a later run has failed, whose errors an IDE may still show
 */
record BuildState(
        String environment,
        Map<Path, String> sources,
        Map<Path, String> outputs,
        Map<Path, CheckedSource> checked,
        List<Diagnostic> general,
        boolean hasFailedSince) {
    /** The state before the first run. */
    static final BuildState NONE = new BuildState("", Map.of(), Map.of(), Map.of(), List.of(), false);

    BuildState afterFailure() {
        return new BuildState(environment, sources, outputs, checked, general, true);
    }
}
