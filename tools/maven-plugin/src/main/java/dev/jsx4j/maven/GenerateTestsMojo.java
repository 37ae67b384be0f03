package dev.jsx4j.maven;

import java.io.IOException;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Turns the templates among the test sources into Java. */
@Mojo(
        name = "generate-tests",
        defaultPhase = LifecyclePhase.PROCESS_TEST_SOURCES,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class GenerateTestsMojo extends TemplatesMojo {
    /** Whether tests are not even compiled. */
    @Parameter(property = "maven.test.skip", defaultValue = "false")
    boolean skipTestSources;

    @Override
    void run() throws MojoFailureException, IOException, DependencyResolutionRequiredException {
        MavenSources tests = new MavenSources(
                "test",
                buildFolder().resolve("generated-test-sources/jsx4j"),
                project().getTestCompileSourceRoots(),
                project().getTestResources(),
                project().getTestClasspathElements(),
                project().getBuild().getTestOutputDirectory());
        if (!skipTestSources && generate(tests)) {
            project().addTestCompileSourceRoot(tests.output().toString());
        }
    }
}
