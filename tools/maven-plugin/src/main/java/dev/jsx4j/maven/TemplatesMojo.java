package dev.jsx4j.maven;

import dev.jsx4j.build.BuildMessage;
import dev.jsx4j.build.ForkedGeneration;
import dev.jsx4j.build.Generation;
import dev.jsx4j.build.GenerationRequest;
import dev.jsx4j.build.GenerationResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Compiles the templates of the main or the test sources. */
public abstract class TemplatesMojo extends ProjectMojo {
    /** The encoding of the sources, unless the compiler plugin is given another. Without either it is UTF-8. */
    @Parameter(defaultValue = "${project.build.sourceEncoding}")
    @Nullable
    String encoding;

    /** Whether every warning fails the build. */
    @Parameter(property = "jsx4j.strict", defaultValue = "false")
    boolean strict;

    /** Whether errors in the Java of templates are left to the compiler plugin, as they are in a project with Lombok. */
    @Parameter(property = "jsx4j.leaveJavaErrorsToJavac", defaultValue = "false")
    boolean leaveJavaErrorsToJavac;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    @Nullable
    MavenSession session;

    @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
    List<Artifact> pluginArtifacts = List.of();

    @Inject
    @Nullable
    ToolchainManager toolchains;

    TemplatesMojo() {}

    /**
     * The main or the test sources, with their paths as the POM gives them.
     *
     * @param name {@code main} or {@code test}
     * @param classes the folder of their own classes, which is stale or missing at this point
     */
    record MavenSources(
            String name,
            Path output,
            List<String> roots,
            List<Resource> resources,
            List<String> classpath,
            String classes) {}

    /** Generates the Java, and returns whether the output folder is to be a source root. */
    boolean generate(MavenSources sources) throws IOException, MojoFailureException {
        CompilerPlugin javac = new CompilerPlugin(
                project(), Objects.requireNonNull(session), sources.name().equals("test"));
        Path state = buildFolder().resolve("jsx4j");
        Path classes = resolve(sources.classes());
        ExtensionFolders extensions = ExtensionFolders.of(
                sources.resources(), resolve(""), classes, state.resolve(sources.name() + "-extensions"));
        GenerationRequest request = new GenerationRequest(
                without(sources.output(), sources.roots()),
                extensions.folders().stream().map(Path::toFile).toList(),
                without(classes, sources.classpath()),
                classes.toFile(),
                javac.settings(encoding),
                strict,
                leaveJavaErrorsToJavac || javac.namesAnnotationProcessors(),
                sources.output().toFile(),
                state.resolve(sources.name() + ".json").toFile(),
                state.resolve(sources.name() + ".state").toFile());
        GenerationResult result = run(request, javac);
        result.messages().forEach(message -> log(message.level(), extensions.withOriginalPaths(message.text())));
        if (!(buildContext() instanceof DefaultBuildContext) && !result.wasUpToDate()) {
            tellIde(request, result, extensions);
        }
        if (result.failure().isPresent()) {
            throw new MojoFailureException(
                    extensions.withOriginalPaths(result.failure().get()));
        }
        return Files.isDirectory(sources.output());
    }

    private GenerationResult run(GenerationRequest request, CompilerPlugin javac) throws IOException {
        List<File> tools = pluginArtifacts.stream().map(Artifact::getFile).toList();
        Optional<File> jdk = otherJdk(javac);
        if (jdk.isPresent()) {
            return ForkedGeneration.run(request, jdk.get(), tools);
        }
        return ForkedGeneration.isQuicker(request)
                ? ForkedGeneration.runOnThisJdk(request, tools)
                : Generation.run(request);
    }

    /** Returns the home of the JDK that will compile the generated Java, unless Maven runs on that JDK itself. */
    private Optional<File> otherJdk(CompilerPlugin javac) throws IOException {
        Optional<File> executable =
                javac.otherJavac(Objects.requireNonNull(toolchains)).filter(File::exists);
        if (executable.isEmpty()) {
            return Optional.empty();
        }
        Path home = executable.get().toPath().toRealPath().resolve("../..").normalize();
        return ForkedGeneration.canRunOn(home.toFile())
                        && !Files.isSameFile(home, Path.of(System.getProperty("java.home")))
                ? Optional.of(home.toFile())
                : Optional.empty();
    }

    /** Errors are not logged, since Maven prints the exception that holds them. */
    private void log(BuildMessage.Level level, String text) {
        switch (level) {
            case DEBUG -> getLog().debug(text);
            case INFO -> getLog().info(text);
            case WARNING -> getLog().warn(text);
            case ERROR -> {}
        }
    }

    private void tellIde(GenerationRequest request, GenerationResult result, ExtensionFolders extensions)
            throws IOException {
        List<Path> marked = new ArrayList<>(extensions.originals().values());
        request.sourceRoots().forEach(root -> marked.add(root.toPath()));
        extensions.folders().forEach(folder -> marked.add(folder.resolve("META-INF/jsx4j")));
        IdeMarkers.replace(buildContext(), marked, result.messages(), extensions::withOriginalPaths);
        // An IDE reads the source roots when it imports the project, which may be before the first template exists.
        Files.createDirectories(request.output().toPath());
        if (result.failure().isEmpty()) {
            buildContext().refresh(request.output());
        }
    }

    private List<File> without(Path excluded, List<String> paths) {
        return paths.stream()
                .map(this::resolve)
                .filter(path -> !path.equals(excluded))
                .distinct()
                .map(Path::toFile)
                .toList();
    }
}
