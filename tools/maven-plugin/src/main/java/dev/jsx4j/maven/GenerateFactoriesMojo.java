package dev.jsx4j.maven;

import dev.jsx4j.factories.Factories;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Generates the typed factories, a class {@code Tags}, for each of the project's own schemas. */
@Mojo(name = "generate-factories", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateFactoriesMojo extends SchemasMojo {
    @Override
    void run() throws MojoFailureException, IOException {
        Path output = buildFolder().resolve("generated-sources/jsx4j-factories");
        for (Path file : Factories.generate(schemas(), output)) {
            getLog().info("Generated " + output.relativize(file));
            buildContext().refresh(file.toFile());
        }
        project().addCompileSourceRoot(output.toString());
    }
}
