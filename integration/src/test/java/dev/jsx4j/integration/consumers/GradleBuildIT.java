package dev.jsx4j.integration.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Folders;
import dev.jsx4j.integration.Gradle;
import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One Gradle project, built again and again. It is one test because each step needs the one before. */
@Tag("slow")
class GradleBuildIT {
    @ParameterizedTest
    @EnumSource
    void eachBuildDoesWhatTheChangesCallFor(Gradle gradle, @TempDir Path folder) throws IOException {
        Path project = folder.resolve("my project");
        Folders.copy(Path.of("src/test/projects/gradle"), project);
        Path spare = Folders.write(
                project.resolve("app/src/main/java/app/Spare.jvx"), "package app; class Spare { Object o = <hr/>; }");
        Path spareJava = project.resolve("app/build/generated/sources/jsx4j/main/app/Spare.java");

        assertThat(gradle.build(project, "show"))
                .contains("<main mood=\"loud\"><p mood=\"calm\">Hello A &amp; B <emote></emote></p></main>");
        assertThat(spareJava).exists();
        assertThat(project.resolve("app/build/jsx4j/main.json")).content().contains("--release");

        assertThat(gradle.build(project, "testClasses"))
                .as("an unchanged build does nothing")
                .contains("generateJsx4j UP-TO-DATE", "generateTestJsx4j UP-TO-DATE", "compileJava UP-TO-DATE");

        Files.delete(spare);
        Folders.edit(project.resolve("app/src/main/java/app/Hello.jvx"), "Hello {", "Goodbye {");
        assertThat(gradle.build(project, "show")).contains("Goodbye A &amp; B");
        assertThat(spareJava).doesNotExist();

        Folders.edit(project.resolve("app/src/main/resources/META-INF/jsx4j/html.json"), "calm", "quiet");
        Folders.write(spare, "package app; class Spare { Object o = <p>{Later.TEXT}</p>; }");
        Run strict = gradle.run(project, "generateJsx4j", "-Pstrict");
        assertThat(strict.exitCode()).isOne();
        assertThat(strict.err())
                .as("a changed extension rechecks, and strict makes an error of the warning")
                .contains("2 errors", "Hello.jvx:11:", "quiet", "Spare.jvx:1:43: error: cannot find symbol 'Later'");
    }
}
