package dev.jsx4j.integration.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Maven;
import dev.jsx4j.integration.Run;
import java.nio.file.Path;

/** The released commit, as .ci/build-release builds it from git history. */
final class Release {
    /** The release's checkout, with each module's target folder. */
    static final Path ROOT = Run.ROOT.resolve("target/release/source");

    static final Path EXAMPLES = ROOT.resolve("examples");

    private Release() {}

    /** Builds the release, unless an earlier call or an earlier run has. */
    static void build() {
        ProcessBuilder script = new ProcessBuilder(
                Run.ROOT.resolve(".ci/build-release").toString(), "-Dmaven.repo.local=" + Maven.OUTER_REPOSITORY);
        script.environment().put("MAVEN_OPTS", System.getProperty("consumers.jvm"));
        Run run = Run.of(script);
        assertThat(run.exitCode()).as(run.err() + run.out()).isZero();
    }
}
