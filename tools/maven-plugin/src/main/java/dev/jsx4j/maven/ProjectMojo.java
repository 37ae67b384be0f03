package dev.jsx4j.maven;

import dev.jsx4j.MarkupException;
import dev.jsx4j.build.Generation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What all goals share: the project, and failing with a message in place of a stack trace. */
public abstract class ProjectMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    @Nullable
    MavenProject project;

    /** Whether to do nothing. */
    @Parameter(property = "jsx4j.skip", defaultValue = "false")
    boolean skip;

    /** The way to tell an IDE of new files and of errors. On the command line it is a DefaultBuildContext. */
    @Inject
    @Nullable
    BuildContext buildContext;

    ProjectMojo() {}

    @Override
    public final void execute() throws MojoFailureException {
        try {
            if (!skip) {
                run();
            }
        } catch (MarkupException e) {
            throw new MojoFailureException(Generation.resultOf(e).failure().orElseThrow());
        } catch (IOException | UncheckedIOException | DependencyResolutionRequiredException e) {
            throw new MojoFailureException("jsx4j cannot go on: " + e, e);
        }
    }

    abstract void run() throws MojoFailureException, IOException, DependencyResolutionRequiredException;

    MavenProject project() {
        return Objects.requireNonNull(project, "Maven sets the project");
    }

    BuildContext buildContext() {
        return Objects.requireNonNull(buildContext, "Maven sets the build context");
    }

    /** Makes a path from the POM absolute. A relative one starts at the POM's folder, not where Maven was started. */
    Path resolve(String path) {
        return project().getBasedir().toPath().resolve(path).normalize();
    }

    Path buildFolder() {
        return resolve(project().getBuild().getDirectory());
    }
}
