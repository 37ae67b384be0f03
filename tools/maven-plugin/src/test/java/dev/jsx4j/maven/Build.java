package dev.jsx4j.maven;

import com.acme.note.Note;
import dev.jsx4j.Element;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.DefaultToolchainManager;
import org.apache.maven.toolchain.Toolchain;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** A project in the standard layout that depends on the made-up host, and the means to run goals on it. */
final class Build {
    static final String HOST = homeOf(Note.class);

    final List<String> dependencies = new ArrayList<>(List.of(homeOf(Element.class), homeOf(Nullable.class), HOST));
    final List<String> log = new ArrayList<>();
    final MavenProject project;
    BuildContext context = new DefaultBuildContext();

    @SuppressWarnings("deprecation") // Its successor needs a resolver, which the goals do not use.
    final MavenSession session = new MavenSession(null, null, new DefaultMavenExecutionRequest(), null);

    private final Path folder;

    Build(Path folder) {
        this.folder = folder;
        this.project = new MavenProject() {
            @Override
            public List<String> getCompileClasspathElements() {
                return classpath("target/classes");
            }

            @Override
            public List<String> getTestClasspathElements() {
                return classpath("target/test-classes", "target/classes");
            }
        };
        project.setFile(path("pom.xml").toFile());
        project.getBuild().setDirectory(path("target").toString());
        project.getBuild().setOutputDirectory(path("target/classes").toString());
        project.getBuild().setTestOutputDirectory(path("target/test-classes").toString());
        project.addCompileSourceRoot(path("src/main/java").toString());
        project.addTestCompileSourceRoot(path("src/test/java").toString());
        Resource resources = new Resource();
        resources.setDirectory("src/main/resources");
        project.addResource(resources);
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(path(name).getParent());
        return Files.writeString(path(name), text);
    }

    /** Writes a class of the package {@code app} whose one field, on line 2, has this value. */
    Path template(String name, String value) throws IOException {
        return write(
                "src/main/java/app/" + name + ".jvx",
                "package app; class " + name + " { static Object value =\n" + value + "; }");
    }

    Path generated(String name) {
        return path("target/generated-sources/jsx4j/app/" + name + ".java");
    }

    void generate() throws MojoFailureException {
        run(new GenerateMojo());
    }

    @SuppressWarnings("UnnecessaryAssignment") // This class stands in for Maven, which injects these fields.
    void run(ProjectMojo goal) throws MojoFailureException {
        log.clear();
        goal.project = project;
        goal.buildContext = context;
        if (goal instanceof TemplatesMojo templates) {
            templates.session = session;
            templates.toolchains = new DefaultToolchainManager() {
                @Override
                public Toolchain getToolchainFromBuildContext(String type, MavenSession session) {
                    return null;
                }
            };
        }
        goal.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence message) {
                log.add(message.toString());
            }

            @Override
            public void warn(CharSequence message) {
                log.add("warning: " + message);
            }

            @Override
            public void debug(CharSequence message) {}
        });
        goal.execute();
    }

    private List<String> classpath(String... own) {
        List<String> all = new ArrayList<>();
        for (String classes : own) {
            all.add(path(classes).toString());
        }
        all.addAll(dependencies);
        return all;
    }

    private static String homeOf(Class<?> type) {
        try {
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
