package dev.jsx4j.maven;

import dev.jsx4j.compiler.ClasspathSchemas;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** How the project has set up the compiler plugin, which will compile what this plugin writes. */
final class CompilerPlugin {
    private static final String PREVIEW = "--enable-preview";

    private final MavenProject project;
    private final List<Xpp3Dom> configurations = new ArrayList<>();

    CompilerPlugin(MavenProject project) {
        this.project = project;
        Plugin plugin = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
        if (plugin != null) {
            Stream.concat(
                            Stream.of(plugin.getConfiguration()),
                            plugin.getExecutions().stream().map(execution -> execution.getConfiguration()))
                    .filter(Xpp3Dom.class::isInstance)
                    .forEach(configuration -> configurations.add((Xpp3Dom) configuration));
        }
    }

    Optional<String> encoding() {
        return settings("encoding")
                .map(Xpp3Dom::getValue)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Returns the options without which javac would refuse the project's syntax. */
    List<String> options() {
        boolean preview = Boolean.parseBoolean(project.getProperties().getProperty("maven.compiler.enablePreview"))
                || settings("enablePreview").anyMatch(setting -> Boolean.parseBoolean(setting.getValue()))
                || configurations.stream()
                        .anyMatch(configuration -> configuration.toString().contains(PREVIEW));
        return preview
                ? List.of(PREVIEW, "--source", String.valueOf(Runtime.version().feature()))
                : List.of();
    }

    /** Returns whether an annotation processor may add types or members that are in no source file yet. */
    boolean mayRunProcessors(List<Path> classpath) {
        if (settings("annotationProcessorPaths").anyMatch(paths -> paths.getChildCount() > 0)) {
            return true;
        }
        try (ClasspathSchemas loader = new ClasspathSchemas(classpath, List.of())) {
            return loader.findResource("META-INF/services/javax.annotation.processing.Processor") != null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Stream<Xpp3Dom> settings(String name) {
        return configurations.stream()
                .map(configuration -> configuration.getChild(name))
                .filter(Objects::nonNull);
    }
}
