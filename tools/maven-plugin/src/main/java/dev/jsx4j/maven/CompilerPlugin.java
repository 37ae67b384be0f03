package dev.jsx4j.maven;

import dev.jsx4j.build.JavacSettings;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** How the project has set up the compiler plugin for its main or its test sources, and so for the generated Java. */
final class CompilerPlugin {
    private final MavenProject project;
    private final MavenSession session;
    private final boolean forTests;

    /** The configurations that apply, with those that override others first. */
    private final List<Xpp3Dom> configurations = new ArrayList<>();

    CompilerPlugin(MavenProject project, MavenSession session, boolean forTests) {
        this.project = project;
        this.session = session;
        this.forTests = forTests;
        Plugin plugin = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
        if (plugin != null) {
            Stream.concat(
                            plugin.getExecutions().stream()
                                    .filter(this::compilesTheseSources)
                                    .map(PluginExecution::getConfiguration),
                            Stream.of(plugin.getConfiguration()))
                    .filter(Xpp3Dom.class::isInstance)
                    .forEach(configuration -> configurations.add((Xpp3Dom) configuration));
        }
    }

    JavacSettings settings(@Nullable String defaultEncoding) {
        List<String> arguments = arguments();
        return new JavacSettings(
                configured("encoding").orElse(defaultEncoding),
                (forTests ? setting("testRelease") : Optional.<String>empty())
                        .or(() -> setting("release"))
                        .orElse(JavacSettings.releaseIn(arguments)),
                isOn("enablePreview") || arguments.contains("--enable-preview"));
    }

    boolean namesAnnotationProcessors() {
        return elements("annotationProcessorPaths").anyMatch(paths -> paths.getChildCount() > 0);
    }

    /** Returns the javac that a toolchain or the parameter {@code executable} chooses in place of Maven's own. */
    Optional<File> otherJavac(ToolchainManager toolchains) {
        Optional<String> executable = setting("executable");
        Optional<Toolchain> toolchain = toolchain(toolchains);
        return (toolchain.isPresent()
                        ? executable.or(() -> toolchain.map(jdk -> jdk.findTool("javac")))
                        : executable.filter(path -> isOn("fork")))
                .map(path -> project.getBasedir().toPath().resolve(path).toFile());
    }

    /** The compiler plugin's own {@code jdkToolchain} wins over the one that the toolchains plugin selected. */
    private Optional<Toolchain> toolchain(ToolchainManager toolchains) {
        return elements("jdkToolchain")
                .findFirst()
                .flatMap(wanted -> toolchains.getToolchains(session, "jdk", toMap(wanted)).stream()
                        .findFirst())
                .or(() -> Optional.ofNullable(toolchains.getToolchainFromBuildContext("jdk", session)));
    }

    /** An execution in the phase {@code none} is switched off, as Kotlin projects do with the default ones. */
    private boolean compilesTheseSources(PluginExecution execution) {
        String goal = forTests ? "testCompile" : "compile";
        return (execution.getGoals().contains(goal) || execution.getId().equals("default-" + goal))
                && !"none".equals(execution.getPhase());
    }

    private List<String> arguments() {
        return Stream.of(
                        elements("compilerArgs").flatMap(list -> Arrays.stream(list.getChildren())),
                        elements("compilerArgument"),
                        elements("testCompilerArgument").filter(argument -> forTests))
                .flatMap(Function.identity())
                .map(Xpp3Dom::getValue)
                .filter(Objects::nonNull)
                .flatMap(argument -> Arrays.stream(argument.split("\\s+", -1)))
                .toList();
    }

    private boolean isOn(String name) {
        return setting(name).filter(Boolean::parseBoolean).isPresent();
    }

    /** Returns a parameter such as {@code release}, or else its property, here {@code maven.compiler.release}. */
    private Optional<String> setting(String name) {
        String property = "maven.compiler." + name;
        return configured(name)
                .or(() -> Optional.ofNullable(session.getUserProperties().getProperty(property)))
                .or(() -> Optional.ofNullable(project.getProperties().getProperty(property)))
                .filter(value -> !value.isBlank());
    }

    /** A reference to a property that is not set stays as {@code ${name}}, and counts as no value. */
    private Optional<String> configured(String name) {
        return elements(name)
                .map(Xpp3Dom::getValue)
                .filter(value -> value != null && !value.startsWith("${"))
                .findFirst();
    }

    private Stream<Xpp3Dom> elements(String name) {
        return configurations.stream()
                .map(configuration -> configuration.getChild(name))
                .filter(Objects::nonNull);
    }

    private static Map<String, String> toMap(Xpp3Dom element) {
        Map<String, String> values = new HashMap<>();
        for (Xpp3Dom child : element.getChildren()) {
            values.put(child.getName(), child.getValue());
        }
        return values;
    }
}
