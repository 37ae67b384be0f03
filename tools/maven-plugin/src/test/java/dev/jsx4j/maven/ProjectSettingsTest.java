package dev.jsx4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.compiler.ProjectDescription;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Resource;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the goals take from the rest of the POM. */
class ProjectSettingsTest {
    private Build build;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        build = new Build(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <release>17</release>                                            | --release 17 | --release 17
            <testRelease>17</testRelease>                                    | ''           | --release 17
            <compilerArgs><arg>--release</arg><arg>17</arg></compilerArgs>   | --release 17 | --release 17
            <compilerArgs><arg>--release=17</arg></compilerArgs>             | --release 17 | --release 17
            <release>${unset}</release>                                      | ''           | ''
            <release>99</release>                                            | ''           | ''
            <release>11</release>                                            | ''           | ''
            """)
    void theReleaseIsTheCompilerPlugins(String configuration, String main, String test) throws Exception {
        setUpCompilerPlugin("<configuration>" + configuration + "</configuration>");

        assertThat(javacOptions()).containsExactly(main, test);
    }

    @Test
    void anExecutionsSettingsCountOnlyForItsOwnSources() throws Exception {
        setUpCompilerPlugin("""
                <executions><execution>
                  <id>default-testCompile</id><configuration><enablePreview>true</enablePreview></configuration>
                </execution></executions>""");

        assertThat(javacOptions())
                .containsExactly(
                        "", "--enable-preview --source " + Runtime.version().feature());
    }

    @Test
    void theCommandLineWinsOverThePomsProperty() throws Exception {
        build.project.getProperties().setProperty("maven.compiler.release", "99");
        build.session.getUserProperties().setProperty("maven.compiler.release", "17");
        build.template("A", "<note>{java.util.List.of(\"a\")}</note>");

        assertThat(javacOptions()).containsOnly("--release 17");
        assertThat(build.generated("A")).exists();
    }

    @Test
    void strictMakesAWarningFailThoughNothingElseHasChanged() throws Exception {
        build.template("A", "<note>{Version.NUMBER}</note>");
        build.generate();
        GenerateMojo strict = new GenerateMojo();
        strict.strict = true;

        assertThatThrownBy(() -> build.run(strict)).hasMessageContaining("A.jvx:2:8: error: cannot find symbol");
    }

    @ParameterizedTest
    @CsvSource({"META-INF/jsx4j, note.json", "META-INF, jsx4j/note.json", "../classes/META-INF/jsx4j/, note.json"})
    void anExtensionPlacedByATargetPathIsSeen(String targetPath, String name) throws Exception {
        addResources("schemas", targetPath);
        Path extension = build.write("schemas/" + name, GenerateTest.EXTENSION);
        build.template("A", "<note><rule/></note>");
        build.generate();

        Files.writeString(extension, GenerateTest.EXTENSION.replace("categories", "category"));
        assertThatThrownBy(build::generate).hasMessageContainingAll(extension.toString(), "[invalid-schema]");

        Files.delete(extension);
        assertThatThrownBy(build::generate).hasMessageContaining("<rule> is not a note element");
    }

    @Test
    void anExtensionThatWillNotBeInItsPlaceIsNotSeen() throws Exception {
        addResources("excluded", "META-INF/jsx4j").addExclude("*.json");
        build.write("excluded/note.json", GenerateTest.EXTENSION);
        addResources("moved", "static");
        build.write("moved/META-INF/jsx4j/note.json", GenerateTest.EXTENSION);
        build.template("A", "<note><rule/></note>");

        assertThatThrownBy(build::generate).hasMessageContaining("<rule> is not a note element");
    }

    private Resource addResources(String folder, String targetPath) {
        Resource resource = new Resource();
        resource.setDirectory(folder);
        resource.setTargetPath(targetPath);
        build.project.addResource(resource);
        return resource;
    }

    private void setUpCompilerPlugin(String xml) throws Exception {
        String pom = "<project><build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId>" + xml
                + "</plugin></plugins></build></project>";
        build.project
                .getBuild()
                .setPlugins(new MavenXpp3Reader()
                        .read(new StringReader(pom))
                        .getBuild()
                        .getPlugins());
    }

    /** Runs both goals, and returns the options for the main sources and those for the tests. */
    private List<String> javacOptions() throws Exception {
        build.generate();
        build.run(new GenerateTestsMojo());
        return List.of(javacOptionsIn("main.json"), javacOptionsIn("test.json"));
    }

    private String javacOptionsIn(String name) throws Exception {
        String json = Files.readString(build.path("target/jsx4j/" + name));
        return String.join(" ", ProjectDescription.fromJson(json, name).javacOptions());
    }
}
