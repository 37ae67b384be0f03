package dev.jsx4j.integration;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundariesTest {
    private static final Map<String, String> HOST_PACKAGES = Map.of(
            "schema-slack", "dev.jsx4j.slack",
            "schema-html", "dev.jsx4j.html",
            "schema-native", "dev.jsx4j.nativeui");

    /** "Native" alone is a word of Java's, too. */
    private static final Pattern HOST_NAME = Pattern.compile("(?i:slack|html|nativeui|schema-native)|\\bNative\\b");

    private static final Map<String, JavaClasses> IMPORTED = new HashMap<>();

    static Stream<String> hosts() {
        return HOST_PACKAGES.keySet().stream().sorted();
    }

    static Stream<String> coreAndTools() throws IOException {
        try (Stream<Path> tools = Files.list(Run.ROOT.resolve("tools"))) {
            List<String> withJava = tools.filter(tool -> Files.isDirectory(tool.resolve("src/main/java")))
                    .map(tool -> "tools/" + tool.getFileName())
                    .sorted()
                    .toList();
            return Stream.concat(Stream.of("core"), withJava.stream());
        }
    }

    static Stream<String> libraries() throws IOException {
        return Stream.concat(hosts(), coreAndTools())
                .filter(module -> Files.exists(Run.ROOT.resolve(module + "/src/main/java/module-info.java")));
    }

    @ParameterizedTest
    @MethodSource("coreAndTools")
    void coreAndToolsDependOnNoHost(String module) {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        HOST_PACKAGES.values().stream().map(name -> name + "..").toArray(String[]::new))
                .check(classesOf(module));
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void aHostDependsOnCoresExportsAndOnNoOtherPartOfTheProject(String host) {
        Set<String> allowed = exportsOf("core");
        String own = HOST_PACKAGES.get(host) + ".";
        noClasses()
                .should()
                .dependOnClassesThat(describe("are neither the host's own nor exported by core", (JavaClass used) -> {
                    String name = used.getBaseComponentType().getPackageName();
                    return name.startsWith("dev.jsx4j") && !allowed.contains(name) && !(name + ".").startsWith(own);
                }))
                .check(classesOf(host));
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void noExportedSignatureHoldsAJsonLibrarysType(String module) {
        Set<String> exported = exportsOf(module);
        assertThat(exported).noneMatch(name -> name.contains(".internal"));
        List<JavaClass> api = classesOf(module).stream()
                .filter(type -> exported.contains(type.getPackageName()) && isVisible(type.getModifiers()))
                .toList();
        assertThat(api).isNotEmpty();
        assertThat(api.stream()
                        .flatMap(BoundariesTest::typesInSignatures)
                        .map(JavaClass::getName)
                        .distinct())
                .noneMatch(name -> name.matches(".*(tools\\.jackson|com\\.fasterxml|com\\.networknt)\\..*"));
    }

    @ParameterizedTest
    @MethodSource("coreAndTools")
    void coreAndToolsNameNoHostInTheirJava(String module) throws IOException {
        // The preview's own page is in the one language that browsers read, whichever host it shows.
        assertThat(linesThatNameAHost(Run.ROOT.resolve(module + "/src/main/java")))
                .filteredOn(line ->
                        !line.matches("(PreviewPages|PreviewServer)\\.java: .*(<!DOCTYPE html>|</html>|text/html).*"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "tools/compiler", "tools/maven-plugin"})
    void coreAndTheCompilerNameNoHostEvenInTests(String module) throws IOException {
        assertThat(linesThatNameAHost(Run.ROOT.resolve(module + "/src"))).isEmpty();
    }

    private static List<String> linesThatNameAHost(Path folder) throws IOException {
        List<String> found = new ArrayList<>();
        for (Path file : Folders.filesBelow(folder)) {
            Run.text(file)
                    .lines()
                    .filter(HOST_NAME.asPredicate())
                    .forEach(line -> found.add(file.getFileName() + ": " + line));
        }
        return found;
    }

    private static Stream<JavaClass> typesInSignatures(JavaClass type) {
        Stream<JavaClass> inHeader = Stream.of(
                        type.getSuperclass().stream(), type.getInterfaces().stream(), type.getTypeParameters().stream())
                .flatMap(types -> types)
                .flatMap(supertype -> supertype.getAllInvolvedRawTypes().stream());
        Stream<JavaClass> inMembers = type.getMembers().stream()
                .filter(member -> isVisible(member.getModifiers()))
                .map(JavaMember::getAllInvolvedRawTypes)
                .flatMap(Set::stream);
        return Stream.concat(inHeader, inMembers);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static JavaClasses classesOf(String module) {
        return IMPORTED.computeIfAbsent(
                module, key -> new ClassFileImporter().importPath(Run.ROOT.resolve(module + "/target/classes")));
    }

    private static Set<String> exportsOf(String module) {
        try (InputStream in = Files.newInputStream(Run.ROOT.resolve(module + "/target/classes/module-info.class"))) {
            return ModuleDescriptor.read(in).exports().stream()
                    .filter(export -> !export.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .collect(Collectors.toSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
