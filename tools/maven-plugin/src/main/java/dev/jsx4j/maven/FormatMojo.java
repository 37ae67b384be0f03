package dev.jsx4j.maven;

import dev.jsx4j.MarkupException;
import dev.jsx4j.compiler.ClasspathSchemas;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.formatter.FormattedFile;
import dev.jsx4j.formatter.TemplateFormatter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Lays out the templates among the main and the test sources, or checks that they are laid out. */
@Mojo(
        name = "format",
        defaultPhase = LifecyclePhase.PROCESS_SOURCES,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class FormatMojo extends ProjectMojo {
    /** Whether to write nothing, and to fail if a template is not formatted. */
    @Parameter(property = "jsx4j.check", defaultValue = "false")
    boolean check;

    /** The encoding of the sources, unless the compiler plugin is given another. Without either it is UTF-8. */
    @Parameter(defaultValue = "${project.build.sourceEncoding}")
    @Nullable
    String encoding;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    @Nullable
    MavenSession session;

    @Override
    void run() throws MojoFailureException, IOException, DependencyResolutionRequiredException {
        List<Path> classpath =
                project().getTestClasspathElements().stream().map(this::resolve).toList();
        List<String> failures = new ArrayList<>();
        List<String> unformatted = new ArrayList<>();
        try (ClasspathSchemas schemas = new ClasspathSchemas(classpath, List.of())) {
            TemplateFormatter formatter = new TemplateFormatter(schemas.discover());
            for (boolean forTests : List.of(false, true)) {
                Charset charset = charset(forTests);
                for (Path template : templates(forTests)) {
                    SourceFile source = SourceFile.read(template, charset);
                    try {
                        finish(template, new FormattedFile(source, charset, formatter), unformatted);
                    } catch (MarkupException e) {
                        e.problems()
                                .forEach(problem ->
                                        failures.add(Diagnostic.of(Diagnostic.Severity.ERROR, problem, source)
                                                .toString()));
                    }
                }
            }
        }
        if (!unformatted.isEmpty()) {
            failures.add(
                    "These templates are not formatted. Run 'mvn jsx4j:format'.\n" + String.join("\n", unformatted));
        }
        if (!failures.isEmpty()) {
            throw new MojoFailureException(String.join("\n", failures));
        }
    }

    private void finish(Path template, FormattedFile file, List<String> unformatted) throws IOException {
        if (file.differs() && check) {
            unformatted.add("  " + template);
        } else if (file.differs()) {
            file.write();
            buildContext().refresh(template.toFile());
            getLog().info("Formatted " + template);
        }
    }

    private Charset charset(boolean forTests) throws MojoFailureException {
        String name = new CompilerPlugin(project(), Objects.requireNonNull(session), forTests)
                .settings(encoding)
                .encoding();
        try {
            return Charset.forName(Objects.requireNonNullElse(name, "UTF-8"));
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("Java has no encoding named '" + name + "'.", e);
        }
    }

    /** Leaves out what other plugins have generated below the build folder. */
    private Set<Path> templates(boolean forTests) throws IOException {
        Set<Path> templates = new TreeSet<>();
        for (String name :
                forTests ? project().getTestCompileSourceRoots() : project().getCompileSourceRoots()) {
            Path root = resolve(name);
            if (Files.isDirectory(root) && !root.startsWith(buildFolder())) {
                try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
                    files.filter(file -> String.valueOf(file.getFileName()).matches("[^.].*\\.jvx"))
                            .filter(Files::isRegularFile)
                            .forEach(templates::add);
                }
            }
        }
        return templates;
    }
}
