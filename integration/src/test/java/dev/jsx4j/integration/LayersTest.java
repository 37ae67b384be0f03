package dev.jsx4j.integration;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the inside of each module to what docs/architecture.md says. */
class LayersTest {
    private static final Map<Path, JavaClasses> IMPORTED = new HashMap<>();

    /**
     * The packages that hold a module's API and also call its internals, which in turn implement that API. Released
     * signatures fix this: {@code Element} gives a {@code Markup}, which is sealed to an internal class.
     */
    private static final Set<String> FACADES = Set.of(
            "dev.jsx4j",
            "dev.jsx4j.spi",
            "dev.jsx4j.runtime",
            "dev.jsx4j.html",
            "dev.jsx4j.slack",
            "dev.jsx4j.nativeui");

    static List<Path> modules() throws IOException {
        return Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(Run.ROOT.resolve("pom.xml")))
                .results()
                .map(module -> Path.of(module.group(1)))
                .filter(module -> !module.endsWith("benchmarks"))
                .filter(module -> Files.isDirectory(Run.ROOT.resolve(module).resolve("src/main/java/dev")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void noPackageIsInACycle(Path module) {
        slices().matching("dev.jsx4j.(**)")
                .should()
                .beFreeOfCycles()
                .allowEmptyShould(true)
                .check(classesOf(module)
                        .that(DescribedPredicate.describe(
                                "are behind the API", type -> !FACADES.contains(type.getPackageName()))));
    }

    @Test
    void coreIsInLayers() {
        assertLayers(
                Path.of("core"),
                "dev.jsx4j.",
                "internal",
                "internal.io internal.content",
                "internal.json",
                "internal.value internal.element",
                "internal.schema",
                "internal.check",
                "internal.discovery internal.tree",
                "tooling");
    }

    @Test
    void theCompilerIsInLayers() {
        assertLayers(
                Path.of("tools/compiler"),
                "dev.jsx4j.",
                "compiler.source",
                "compiler.syntax",
                "compiler.emit",
                "compiler.check",
                "compiler.summary",
                "compiler.infer",
                "compiler.nesting",
                "compiler.result",
                "compiler.javac",
                "compiler");
    }

    @Test
    void otherModulesUseOnlyAFewHelpersOfCoresInternals() throws IOException {
        Set<String> used = new TreeSet<>();
        for (Path module : modules()) {
            if (!module.endsWith("core")) {
                dependenciesOf(module)
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(type -> type.getName().startsWith("dev.jsx4j.internal."))
                        .forEach(type -> used.add(type.getName().replaceAll(".*\\.|\\$.*", "")));
            }
        }

        assertThat(used)
                .isNotEmpty()
                .isSubsetOf(
                        "Codes",
                        "Limits",
                        "Suggestions",
                        "Wording",
                        "TextFiles",
                        "WholeFiles",
                        "JsonObject",
                        "JsonArray");
    }

    @Test
    void noTwoClassesShareANameAndEachPackageIsDescribed() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path module : Stream.concat(modules().stream(), Stream.of(Path.of("benchmarks")))
                .toList()) {
            sources.addAll(Folders.filesBelow(Run.ROOT.resolve(module).resolve("src/main/java/dev")));
        }

        assertThat(sources.stream()
                        .map(file -> file.getFileName().toString())
                        .filter(name -> !name.equals("package-info.java")))
                .doesNotHaveDuplicates();
        assertThat(sources.stream()
                        .map(file -> file.resolveSibling("package-info.java"))
                        .distinct())
                .allMatch(Files::exists);
    }

    /** Each layer lists its packages, which may use only those of earlier layers. Every package must be in one. */
    private static void assertLayers(Path module, String prefix, String... layers) {
        Map<String, Integer> levels = new HashMap<>();
        for (int level = 0; level < layers.length; level++) {
            for (String name : layers[level].split(" ", -1)) {
                levels.put(prefix + name, level);
            }
        }

        assertThat(classesOf(module).stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> !name.isEmpty() && !FACADES.contains(name)))
                .isSubsetOf(levels.keySet());
        assertThat(dependenciesOf(module).filter(dependency -> {
                    String from = dependency.getOriginClass().getPackageName();
                    String to =
                            dependency.getTargetClass().getBaseComponentType().getPackageName();
                    return !from.equals(to)
                            && levels.containsKey(to)
                            && (FACADES.contains(from) ? to.endsWith(".tooling") : levels.get(to) >= levels.get(from));
                }))
                .isEmpty();
    }

    private static Stream<Dependency> dependenciesOf(Path module) {
        return classesOf(module).stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream());
    }

    private static JavaClasses classesOf(Path module) {
        return IMPORTED.computeIfAbsent(
                module,
                key -> new ClassFileImporter()
                        .importPath(Run.ROOT.resolve(module).resolve("target/classes")));
    }
}
