package dev.jsx4j.gradle;

import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.LibraryElements;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.util.GradleVersion;
import org.jspecify.annotations.Nullable;

/** The parts of Gradle's API that Gradle 4.4, which Debian ships, does not have, each with what stands in for it. */
final class GradleFeatures {
    private GradleFeatures() {}

    /** Adds a task, which is configured only if the build needs it. */
    static <T extends Task> void register(Project project, String name, Class<T> type, Action<T> configuration) {
        if (isAtLeast("4.9")) {
            project.getTasks().register(name, type, configuration);
        } else {
            project.getTasks().create(name, type, configuration);
        }
    }

    static @Nullable String releaseOf(JavaCompile compile) {
        return isAtLeast("6.6") && compile.getOptions().getRelease().isPresent()
                ? compile.getOptions().getRelease().get().toString()
                : null;
    }

    /** Returns the home of the JDK that a task compiles with. */
    static String jdkOf(JavaCompile compile) {
        return isAtLeast("6.7") && compile.getJavaCompiler().isPresent()
                ? compile.getJavaCompiler()
                        .get()
                        .getMetadata()
                        .getInstallationPath()
                        .getAsFile()
                        .getPath()
                : System.getProperty("java.home");
    }

    /**
     * Returns a source set's compile classpath, with the jars of the build's other projects. Gradle gives javac only
     * their class folders, which lack their schemas and extensions.
     */
    static FileCollection classpathWithResources(Project project, SourceSet sources) {
        if (!isAtLeast("5.6")) {
            return sources.getCompileClasspath();
        }
        Configuration dependencies =
                project.getConfigurations().getByName(sources.getCompileClasspathConfigurationName());
        LibraryElements jar = project.getObjects().named(LibraryElements.class, LibraryElements.JAR);
        FileCollection jars = dependencies
                .getIncoming()
                .artifactView(view -> view.getAttributes().attribute(LibraryElements.LIBRARY_ELEMENTS_ATTRIBUTE, jar))
                .getFiles();
        return sources.getCompileClasspath().minus(dependencies).plus(jars);
    }

    private static boolean isAtLeast(String version) {
        return GradleVersion.current().compareTo(GradleVersion.version(version)) >= 0;
    }
}
