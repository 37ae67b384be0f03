package dev.jsx4j.maven;

import dev.jsx4j.tooling.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Adds a prepared copy of each of the project's own schemas to its jar, from which an application starts sooner. */
@Mojo(name = "prepare-schema", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class PrepareSchemaMojo extends SchemasMojo {
    @Override
    void run() throws MojoFailureException, IOException {
        for (Path schema : schemas()) {
            if (Vocabulary.prepare(copyOf(schema))) {
                getLog().info("Prepared " + schema.getFileName());
            } else {
                getLog().warn(schema + " is not prepared, so applications will start a little later. Its files must be"
                        + " in ASCII and under 256 KB each, and each entry of $defs must be an object.");
            }
        }
    }

    /** Returns the copy that goes into the jar, which filtering may have changed. */
    private Path copyOf(Path schema) throws MojoFailureException {
        Path classes = resolve(project().getBuild().getOutputDirectory());
        for (Resource resource : project().getResources()) {
            Path folder = resolve(resource.getDirectory());
            if (schema.normalize().startsWith(folder)) {
                Path copy = classes.resolve(Objects.requireNonNullElse(resource.getTargetPath(), ""))
                        .resolve(folder.relativize(schema.normalize()));
                if (Files.isRegularFile(copy)) {
                    return copy;
                }
            }
        }
        throw new MojoFailureException(schema + " has not been copied to " + classes
                + ". Put it in a resource folder, and run this goal after the phase process-resources.");
    }
}
