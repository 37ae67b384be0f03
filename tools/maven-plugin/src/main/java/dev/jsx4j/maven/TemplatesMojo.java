package dev.jsx4j.maven;

import dev.jsx4j.compiler.Diagnostic;
import dev.jsx4j.compiler.ProjectDescription;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Compiles the templates of the main or the test sources. */
public abstract class TemplatesMojo extends ProjectMojo {
    /** The encoding of the sources, unless the compiler plugin is given another. Without either it is UTF-8. */
    @Parameter(defaultValue = "${project.build.sourceEncoding}")
    @Nullable
    String encoding;

    /** Whether errors in the Java of templates are left to the compiler plugin, as they are in a project with Lombok. */
    @Parameter(property = "jsx4j.leaveJavaErrorsToJavac", defaultValue = "false")
    boolean leaveJavaErrorsToJavac;

    /**
     * The main or the test sources, as Maven spells their paths.
     *
     * @param classes where their own classes go, which are stale or missing at this point
     */
    record SourceSet(
            String name,
            Path output,
            List<String> roots,
            List<Resource> resources,
            List<String> classpath,
            String classes) {}

    /** Generates the Java, and returns whether there is any. */
    boolean generate(SourceSet set) throws IOException, MojoFailureException {
        CompilerPlugin javac = new CompilerPlugin(project());
        Charset declared = charset(javac.encoding().orElse(encoding));
        ProjectDescription description = new ProjectDescription(
                without(resolve(set.classes()), set.classpath()),
                without(set.output(), set.roots()),
                foldersOf(set.resources()),
                declared == null ? StandardCharsets.UTF_8 : declared,
                javac.options());
        Generation generation = new Generation(
                description,
                buildFolder().resolve("jsx4j").resolve(set.name() + ".json"),
                // With no encoding declared javac uses the platform's, and every one of those reads ASCII.
                new OutputFolder(set.output(), declared == null ? StandardCharsets.US_ASCII : declared),
                leaveJavaErrorsToJavac || javac.mayRunProcessors(description.classpath()),
                getLog());
        List<Diagnostic> errors = generation.run();
        if (!errors.isEmpty()) {
            throw failure(errors);
        }
        return generation.hasOutput();
    }

    private List<Path> without(Path excluded, List<String> paths) {
        return paths.stream()
                .map(this::resolve)
                .filter(path -> !path.equals(excluded))
                .distinct()
                .toList();
    }

    private static @Nullable Charset charset(@Nullable String name) throws MojoFailureException {
        try {
            return name == null || name.isBlank() ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("The source encoding '" + name + "' is unknown. Set it to UTF-8, say.", e);
        }
    }
}
