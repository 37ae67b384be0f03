package dev.jsx4j.maven;

import dev.jsx4j.build.FileLists;
import dev.jsx4j.factories.Factories;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Generates the typed factories, a class {@code Tags}, for each of the project's own schemas. */
@Mojo(name = "generate-factories", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateFactoriesMojo extends ProjectMojo {
    /** The schema files. By default, every {@code schema.json} below the project's resource folders. */
    @Parameter
    List<File> schemaFiles = List.of();

    @Override
    void run() throws MojoFailureException, IOException {
        List<Path> resourceFolders = project().getResources().stream()
                .map(resource -> resolve(resource.getDirectory()))
                .toList();
        List<Path> schemas = schemaFiles.isEmpty()
                ? FileLists.below(resourceFolders).stream()
                        .filter(file -> file.endsWith("schema.json"))
                        .toList()
                : schemaFiles.stream().map(File::toPath).toList();
        if (schemas.isEmpty()) {
            throw new MojoFailureException("There is no schema.json below the project's resource folders."
                    + " Put it beside its provider in src/main/resources, or name it in <schemaFiles>.");
        }
        Path output = buildFolder().resolve("generated-sources/jsx4j-factories");
        for (Path file : Factories.generate(schemas, output)) {
            getLog().info("Generated " + output.relativize(file));
            buildContext().refresh(file.toFile());
        }
        project().addCompileSourceRoot(output.toString());
    }
}
