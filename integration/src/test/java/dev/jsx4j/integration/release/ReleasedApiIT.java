package dev.jsx4j.integration.release;

import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_SUPERCLASS;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_PARAMETER_GENERICS_CHANGED;
import static japicmp.model.JApiGenericType.JApiGenericWildCard.UNBOUNDED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Run;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.Modifier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has japicmp compare today's jars with the release's, in the packages that the release promised. */
@Tag("slow")
class ReleasedApiIT {
    private static final List<String> MODULES =
            List.of("core", "schema-html", "schema-slack", "schema-native", "tools/archunit", "tools/testkit");

    @BeforeAll
    static void buildRelease() {
        Release.build();
    }

    @Test
    void noPromisedPackageHasASourceOrBinaryBreak() throws IOException {
        List<JApiClass> compared = compareWithRelease(jarsOf(Run.ROOT));

        assertThat(compared)
                .map(type -> type.getFullyQualifiedName().replaceFirst("\\.[^.]+$", ""))
                .containsAll(promisedPackages());
        assertThat(breaksIn(compared)).isEmpty();
    }

    @Test
    void aRemovedMethodIsFound(@TempDir Path folder) throws Exception {
        List<Path> jars = jarsOf(Run.ROOT);
        jars.set(0, Files.copy(jars.get(0), folder.resolve("core.jar")));
        CtClass refusal = new ClassPool(true).get("dev.jsx4j.MarkupException");
        refusal.removeMethod(refusal.getDeclaredMethod("problems"));
        try (FileSystem core = FileSystems.newFileSystem(jars.get(0))) {
            Files.write(core.getPath("dev/jsx4j/MarkupException.class"), refusal.toBytecode());
        }

        assertThat(breaksIn(compareWithRelease(jars))).containsPattern("REMOVED METHOD.* problems\\(\\)");
    }

    private static List<JApiClass> compareWithRelease(List<Path> jars) throws IOException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        // The libraries that both use are on this test's classpath, but each side must find its own jsx4j classes.
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(withLibraries(jarsOf(Release.ROOT)));
        options.setNewClassPath(withLibraries(jars));
        for (String name : promisedPackages()) {
            options.getFilters().getIncludes().add(new JavadocLikePackageFilter(name, true));
        }
        return new JarArchiveComparator(options).compare(archives(jarsOf(Release.ROOT)), archives(jars));
    }

    /** Returns japicmp's report on the classes that have a break, or an empty string. */
    private static String breaksIn(List<JApiClass> compared) {
        List<JApiClass> broken = new ArrayList<>(compared);
        Options report = Options.newDefault();
        report.setAccessModifier(AccessModifier.PROTECTED);
        report.setOutputOnlyModifications(true);
        // The comparison has private and package-private members too, which are no part of the promise.
        new OutputFilter(report).filter(broken);
        compared.forEach(ReleasedApiIT::dropWhatOnlySubclassesWouldNotice);
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(report, broken).generate();
    }

    /**
     * japicmp assumes that any class can be extended. Where none outside its package can, two changes break no caller: a
     * superclass gains an abstract method, and a parameter widens from {@code List<Tone>} to {@code List<?>}.
     */
    private static void dropWhatOnlySubclassesWouldNotice(JApiClass type) {
        if (type.getOldClass().filter(ReleasedApiIT::isClosedToSubclasses).isEmpty()) {
            return;
        }
        type.getCompatibilityChanges().removeIf(change -> change.getType() == METHOD_ABSTRACT_ADDED_IN_SUPERCLASS);
        for (JApiMethod method : type.getMethods()) {
            for (JApiParameter parameter : method.getParameters()) {
                if (parameter.getNewGenericTypes().stream().allMatch(it -> it.getGenericWildCard() == UNBOUNDED)) {
                    parameter
                            .getCompatibilityChanges()
                            .removeIf(change -> change.getType() == METHOD_PARAMETER_GENERICS_CHANGED);
                }
            }
        }
    }

    private static boolean isClosedToSubclasses(CtClass type) {
        return Modifier.isFinal(type.getModifiers())
                || (!type.isInterface()
                        && Stream.of(type.getDeclaredConstructors())
                                .noneMatch(it -> (it.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0));
    }

    /** Reads the table of the release's own manual, so that no later edit can take a promise back. */
    private static List<String> promisedPackages() throws IOException {
        String manual = Files.readString(Release.ROOT.resolve("docs/architecture.md"));
        List<String> packages = Pattern.compile("(?m)`(dev\\.jsx4j[a-z.]*)`(?=.*\\|$)")
                .matcher(manual.substring(manual.indexOf("## What is promised")))
                .results()
                .map(name -> name.group(1))
                .toList();
        assertThat(packages).hasSize(8);
        return packages;
    }

    private static List<Path> jarsOf(Path root) {
        List<Path> jars = new ArrayList<>();
        for (String module : MODULES) {
            String name = Path.of(module).getFileName().toString();
            String version = root.equals(Release.ROOT) ? "0.1.0-SNAPSHOT" : System.getProperty("jsx4j.version");
            jars.add(root.resolve(module + "/target/jsx4j-" + name + "-" + version + ".jar"));
        }
        return jars;
    }

    private static List<String> withLibraries(List<Path> jars) {
        List<String> classpath = new ArrayList<>();
        jars.forEach(jar -> classpath.add(jar.toString()));
        Run.classpath().stream()
                .filter(entry -> entry.toString().endsWith(".jar"))
                .filter(jar -> !jar.getFileName().toString().startsWith("jsx4j-"))
                .forEach(jar -> classpath.add(jar.toString()));
        return classpath;
    }

    private static List<JApiCmpArchive> archives(List<Path> jars) {
        return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "0")).toList();
    }
}
