package dev.jsx4j.maven;

import java.io.IOException;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Turns the templates among the main sources into Java. It runs after other generators, so that it sees their types. */
@Mojo(
        name = "generate",
        defaultPhase = LifecyclePhase.PROCESS_SOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class GenerateMojo extends TemplatesMojo {
    @Override
    void run() throws MojoFailureException, IOException, DependencyResolutionRequiredException {
        MavenSources main = new MavenSources(
                "main",
                buildFolder().resolve("generated-sources/jsx4j"),
                project().getCompileSourceRoots(),
                project().getResources(),
                project().getCompileClasspathElements(),
                project().getBuild().getOutputDirectory());
        if (generate(main)) {
            project().addCompileSourceRoot(main.output().toString());
        }
    }
}
