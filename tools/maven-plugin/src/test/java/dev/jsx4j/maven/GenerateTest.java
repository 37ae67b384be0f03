package dev.jsx4j.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.compiler.ProjectDescription;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);
    static final String EXTENSION = """
            {"version": 1, "elements": {"rule": {"description": "A rule.", "categories": ["part"]}}}""";

    private Build build;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        build = new Build(folder.resolve("my project"));
    }

    @Test
    void templatesAndJavaReferToEachOther() throws Exception {
        build.write(
                "src/main/java/app/Names.java", "package app; class Names { static String first = \"\" + A.value; }");
        build.template("A", "<note>{Names.first}</note>");

        build.generate();

        assertThat(build.generated("A")).content().contains("(Names.first)");
        assertThat(build.generated("Names")).doesNotExist();
        assertThat(build.project.getCompileSourceRoots())
                .contains(build.path("target/generated-sources/jsx4j").toString());
    }

    @Test
    void anUnchangedBuildDoesNothing() throws Exception {
        build.template("A", "<note/>");
        build.generate();

        build.generate();

        assertThat(build.log).containsExactly("All templates are up to date");
    }

    @Test
    void anUnchangedBuildRepeatsItsWarnings() throws Exception {
        build.template("A", "<note>{Version.NUMBER}</note>");
        build.generate();
        String warning = build.log.get(0);

        build.generate();

        assertThat(build.log).containsExactly(warning, "All templates are up to date");
    }

    @Test
    void anEditRewritesOnlyItsOwnOutputAndADeletionRemovesIt() throws Exception {
        build.template("A", "<note>one</note>");
        build.template("B", "<note/>");
        Path deleted = build.template("C", "<note/>");
        build.generate();
        Files.setLastModifiedTime(build.generated("B"), LONG_AGO);

        build.template("A", "<note>two</note>");
        Files.delete(deleted);
        build.generate();

        assertThat(build.generated("A")).content().contains("two");
        assertThat(Files.getLastModifiedTime(build.generated("B"))).isEqualTo(LONG_AGO);
        assertThat(build.generated("C")).doesNotExist();
    }

    @Test
    void theLastTemplatesOutputIsRemovedAndLostOutputComesBack() throws Exception {
        Path template = build.template("A", "<note/>");
        build.generate();
        Files.delete(build.generated("A"));
        build.generate();
        assertThat(build.generated("A")).exists();

        Files.delete(template);
        build.generate();

        assertThat(build.generated("A")).doesNotExist();
    }

    @Test
    void anErrorFailsEveryBuildAndLeavesTheOldOutput() throws Exception {
        build.template("A", "<note>old</note>");
        build.generate();
        Path template = build.template("A", "<lien/>");

        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(build::generate)
                    .isInstanceOf(MojoFailureException.class)
                    .hasMessage("""
                    1 error
                    %s:2:2: error: <lien> is not a note element [unknown-element]
                    <lien/>; }
                     ^^^^
                      Schemas on the classpath: note. Did you mean 'line'?
                    """, template);
        }
        assertThat(build.generated("A")).content().contains("old");
    }

    @Test
    void aChangeToJavaRechecksTheTemplates() throws Exception {
        build.write("src/main/java/app/Names.java", "package app; class Names { static String first; }");
        build.template("A", "<note>{Names.first}</note>");
        build.generate();

        build.write("src/main/java/app/Names.java", "package app; class Names { static Thread first; }");

        assertThatThrownBy(build::generate).hasMessageContaining("a Thread cannot be content");
    }

    @Test
    void schemasComeFromTheProjectAndNotFromThePlugin() throws Exception {
        build.template("A", "<note/>");
        build.generate();

        build.dependencies.remove(Build.HOST);

        assertThatThrownBy(build::generate).hasMessageContaining("there is no schema on the classpath");
    }

    @Test
    void theProjectsOwnExtensionCountsOnlyWhileItIsThere() throws Exception {
        Path extension = build.write("src/main/resources/META-INF/jsx4j/note.json", EXTENSION);
        build.write("target/classes/META-INF/jsx4j/note.json", EXTENSION);
        build.template("A", "<note><rule/></note>");
        build.generate();

        Files.delete(extension);

        assertThatThrownBy(build::generate).hasMessageContaining("<rule> is not a note element");
    }

    @Test
    void aChangedDependencyIsRecheckedInFull() throws Exception {
        build.dependencies.add(build.path("library").toString());
        build.write("library/META-INF/jsx4j/note.json", EXTENSION);
        build.template("A", "<note/>");
        build.generate();

        build.write("library/META-INF/jsx4j/note.json", EXTENSION.replace("categories", "category"));

        assertThatThrownBy(build::generate)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("note.json", "/elements/rule", "[invalid-schema]");
    }

    @Test
    void aJavaErrorIsReportedAtTheTemplate() throws Exception {
        build.template("A", "<note>{\"a\".lenght()}</note>");
        assertThatThrownBy(build::generate).hasMessageContaining("A.jvx:2:12: error: cannot find symbol 'lenght'");
    }

    @Test
    void withAnAnnotationProcessorJavaIsLeftToJavacButMarkupIsNot() throws Exception {
        build.dependencies.add(build.path("processor").toString());
        build.write("processor/META-INF/services/javax.annotation.processing.Processor", "com.acme.Getters");
        build.template("A", "<note>{new A().getName()}</note>");

        build.generate();

        assertThat(build.generated("A")).exists();
        assertThat(build.log).noneMatch(line -> line.startsWith("warning"));
        assertThat(ProjectDescription.fromJson(Files.readString(build.path("target/jsx4j/main.json")), "main.json")
                        .processedClasses())
                .isEqualTo(build.path("target/classes"));
        build.template("A", "<lien>{new A().getName()}</lien>");
        assertThatThrownBy(build::generate).hasMessageStartingWith("1 error").hasMessageContaining("<lien>");
    }

    @Test
    void aTypeThatMayYetBeGeneratedIsOnlyAWarning() throws Exception {
        build.template("A", "<note>{Version.NUMBER}</note>");

        build.generate();

        assertThat(build.generated("A")).exists();
        assertThat(build.log.get(0))
                .startsWith("warning: ")
                .contains("A.jvx:2:8: warning: cannot find symbol 'Version'");
    }

    @Test
    void theProjectsEncodingIsReadAndWritten() throws Exception {
        Path template = build.template("A", "<note>{\"é\".trim()}</note>");
        build.generate();
        assertThat(build.generated("A")).content(US_ASCII).contains("\"\\u00e9\".trim()");

        Files.writeString(template, Files.readString(template), ISO_8859_1);
        assertThatThrownBy(build::generate).hasMessageContaining("this is not valid UTF-8");
        GenerateMojo latin = new GenerateMojo();
        latin.encoding = "ISO-8859-1";
        build.run(latin);

        assertThat(build.generated("A")).content(ISO_8859_1).contains("\"é\".trim()");
    }

    @Test
    void testTemplatesHaveTheirOwnOutput() throws Exception {
        build.write("src/test/java/app/ATest.jvx", "package app; class ATest { Object value = <note/>; }");

        build.run(new GenerateTestsMojo());

        assertThat(build.path("target/generated-test-sources/jsx4j/app/ATest.java"))
                .exists();
        assertThat(build.project.getTestCompileSourceRoots())
                .contains(build.path("target/generated-test-sources/jsx4j").toString());
    }

    @Test
    void editorsAreToldOfTheProjectEvenIfItDoesNotCompile() throws Exception {
        build.template("A", "<note>");
        assertThatThrownBy(build::generate).isInstanceOf(MojoFailureException.class);

        ProjectDescription main =
                ProjectDescription.fromJson(Files.readString(build.path("target/jsx4j/main.json")), "main.json");

        assertThat(main.sourceRoots()).containsExactly(build.path("src/main/java"));
        assertThat(main.resourceFolders()).containsExactly(build.path("src/main/resources"));
        assertThat(main.classpath()).map(Path::toString).isEqualTo(build.dependencies);
    }

    @Test
    void factoriesAreGeneratedForTheProjectsSchemas() throws Exception {
        assertThatThrownBy(() -> build.run(new GenerateFactoriesMojo()))
                .hasMessageStartingWith("There is no schema.json");
        build.write(
                "src/main/resources/any/schema.json",
                Files.readString(Path.of(Build.HOST, "com/acme/note/schema.json")));

        build.run(new GenerateFactoriesMojo());

        Path output = build.path("target/generated-sources/jsx4j-factories");
        assertThat(output.resolve("com/acme/note/Tags.java")).exists();
        assertThat(build.project.getCompileSourceRoots()).contains(output.toString());
    }

    @Test
    void theCopyOfASchemaThatGoesIntoTheJarIsPrepared() throws Exception {
        String schema = Files.readString(Path.of(Build.HOST, "com/acme/note/schema.json"));
        build.write("src/main/resources/any/schema.json", schema);
        assertThatThrownBy(() -> build.run(new PrepareSchemaMojo())).hasMessageContaining("has not been copied to");

        build.write("target/classes/any/schema.json", schema);
        build.run(new PrepareSchemaMojo());
        assertThat(build.path("target/classes/any/schema.json.prepared")).exists();

        build.write("target/classes/any/schema.json", schema.replaceFirst("\\{", "{\"\\$comment\": \"é\","));
        build.run(new PrepareSchemaMojo());
        assertThat(build.log).singleElement().asString().startsWith("warning: ").contains("must be in ASCII");
    }
}
