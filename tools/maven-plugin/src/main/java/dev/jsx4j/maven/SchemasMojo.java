package dev.jsx4j.maven;

import dev.jsx4j.build.FileLists;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** What the goals for the authors of hosts share: finding the project's own schema files. */
public abstract class SchemasMojo extends ProjectMojo {
    /** The schema files. By default, every {@code schema.json} below the project's resource folders. */
    @Parameter
    List<File> schemaFiles = List.of();

    SchemasMojo() {}

    List<Path> schemas() throws MojoFailureException, IOException {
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
        return schemas;
    }
}
