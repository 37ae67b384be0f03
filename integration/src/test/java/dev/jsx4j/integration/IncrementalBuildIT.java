package dev.jsx4j.integration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One project, built again and again with no clean. It is one test because each step needs the one before. */
@Tag("slow")
class IncrementalBuildIT {
    @TempDir
    Path project;

    @Test
    void eachBuildDoesWhatTheChangesCallFor() throws IOException {
        Folders.copy(Path.of("src/test/projects/incremental"), project);
        Path templates = project.resolve("app/src/main/java/app");
        Maven.build(project, "package");
        Map<Path, FileTime> first = outputs();
        assertThat(first.keySet()).map(file -> file.getFileName().toString()).contains("Spare.java", "Spare.class");

        Maven.build(project, "package");
        assertThat(outputs()).as("an unchanged build recompiles nothing").isEqualTo(first);

        Folders.edit(templates.resolve("Page.jvx"), "first", "other");
        Maven.build(project, "package");
        assertThat(compiledPage())
                .as("an edit to a template alone is picked up")
                .contains("other")
                .doesNotContain("first");

        Files.delete(templates.resolve("Spare.jvx"));
        Maven.build(project, "package");
        assertThat(outputs().keySet())
                .as("a deleted template's output is removed")
                .map(file -> file.getFileName().toString())
                .contains("Page.class")
                .noneMatch(name -> name.startsWith("Spare"));

        Folders.edit(project.resolve("extension/src/main/resources/META-INF/jsx4j/html.json"), "emote", "smile");
        Run rechecked = Maven.run(project, "package");
        assertThat(rechecked.exitCode())
                .as("a changed schema dependency rechecks")
                .isOne();
        assertThat(rechecked.out()).contains("Page.jvx:10:27", "[unknown-element]");
    }

    private String compiledPage() throws IOException {
        StringBuilder bytes = new StringBuilder();
        for (Path file : outputs().keySet()) {
            if (file.getFileName().toString().matches("Page.*\\.class")) {
                bytes.append(Files.readString(file, ISO_8859_1));
            }
        }
        return bytes.toString();
    }

    private Map<Path, FileTime> outputs() throws IOException {
        Map<Path, FileTime> outputs = new TreeMap<>();
        for (Path file : Folders.filesBelow(project.resolve("app/target"))) {
            if (file.toString().endsWith(".java") || file.toString().endsWith(".class")) {
                outputs.put(file, Files.getLastModifiedTime(file));
            }
        }
        return outputs;
    }
}
