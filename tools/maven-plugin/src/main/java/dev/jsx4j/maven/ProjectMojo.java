package dev.jsx4j.maven;

import dev.jsx4j.MarkupException;
import dev.jsx4j.compiler.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What all goals share: the project, and failing with a message in place of a stack trace. */
public abstract class ProjectMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    @Nullable
    MavenProject project;

    /** Whether to do nothing. */
    @Parameter(property = "jsx4j.skip", defaultValue = "false")
    boolean skip;

    @Override
    public final void execute() throws MojoFailureException {
        try {
            if (!skip) {
                run();
            }
        } catch (MarkupException e) {
            throw failure(e.problems().stream()
                    .map(problem -> Diagnostic.of(Diagnostic.Severity.ERROR, problem))
                    .toList());
        } catch (IOException | UncheckedIOException | DependencyResolutionRequiredException e) {
            throw new MojoFailureException("jsx4j cannot go on: " + e, e);
        }
    }

    abstract void run() throws MojoFailureException, IOException, DependencyResolutionRequiredException;

    MavenProject project() {
        return Objects.requireNonNull(project, "Maven sets the project");
    }

    /** Returns a path as the project means it, which is from its own folder. */
    Path resolve(String path) {
        return project().getBasedir().toPath().resolve(path).normalize();
    }

    Path buildFolder() {
        return resolve(project().getBuild().getDirectory());
    }

    List<Path> foldersOf(List<Resource> resources) {
        return resources.stream()
                .map(resource -> resolve(resource.getDirectory()))
                .distinct()
                .toList();
    }

    /** Maven prints the message, so the errors are not logged as well. */
    static MojoFailureException failure(List<Diagnostic> errors) {
        String count = errors.size() == 1 ? "1 error" : errors.size() + " errors";
        return new MojoFailureException(
                errors.stream().map(Diagnostic::toString).collect(Collectors.joining("\n", count + "\n", "\n")));
    }
}
