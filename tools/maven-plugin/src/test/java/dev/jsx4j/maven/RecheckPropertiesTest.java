package dev.jsx4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.build.BuildMessage;
import dev.jsx4j.build.BuildMessage.Level;
import dev.jsx4j.build.FileLists;
import dev.jsx4j.build.Generation;
import dev.jsx4j.build.GenerationRequest;
import dev.jsx4j.build.GenerationResult;
import dev.jsx4j.build.JavacSettings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After any edits, a build that goes on from the last one says and writes what a clean build does. */
class RecheckPropertiesTest {
    @TempDir
    Path folder;

    @Test
    void aSampleOfEdits() throws IOException {
        compareBuilds(1, 25, false);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void manyEdits(int seed) throws IOException {
        compareBuilds(seed, 60, seed % 2 == 0);
    }

    private void compareBuilds(int seed, int steps, boolean strict) throws IOException {
        RandomProject project = new RandomProject(seed);
        int partial = 0;
        int failed = 0;
        for (int step = 0; step < steps; step++) {
            project.edit(step == 0 ? 0 : 1 + step % 4);
            save(project.files());
            GenerationResult continued = build("continued", strict);
            GenerationResult clean = build("clean" + step, strict);

            String where = "step " + step + " of seed " + seed + ": " + new TreeMap<>(project.files());
            assertThat(problemsOf(continued)).as(where).isEqualTo(problemsOf(clean));
            if (clean.failure().isPresent()) {
                failed++;
                project.undo();
            } else {
                assertThat(outputOf("continued")).as(where).isEqualTo(outputOf("clean" + step));
            }
            if (continued.messages().stream().anyMatch(each -> each.text().matches("Templates checked: \\d+ of .*"))) {
                partial++;
            }
        }
        assertThat(partial).as("builds that checked only some templates").isGreaterThan(steps / 5);
        assertThat(failed).as("builds that failed").isPositive();
    }

    private void save(Map<String, String> files) throws IOException {
        Path sources = Files.createDirectories(folder.resolve("src/app"));
        for (Path file : FileLists.below(List.of(sources))) {
            Files.delete(file);
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(sources.resolve(file.getKey()), file.getValue());
        }
    }

    private GenerationResult build(String name, boolean strict) throws IOException {
        File target = folder.resolve(name).toFile();
        return Generation.run(new GenerationRequest(
                List.of(folder.resolve("src").toFile()),
                List.of(),
                new Build(folder).dependencies.stream().map(File::new).toList(),
                new File(target, "classes"),
                new JavacSettings("UTF-8", null, false),
                strict,
                false,
                new File(target, "java"),
                new File(target, "main.json"),
                new File(target, "main.state")));
    }

    private static List<BuildMessage> problemsOf(GenerationResult result) {
        return result.messages().stream()
                .filter(message -> message.level() == Level.WARNING || message.level() == Level.ERROR)
                .toList();
    }

    private Map<Path, String> outputOf(String name) throws IOException {
        Path output = folder.resolve(name).resolve("java");
        Map<Path, String> files = new TreeMap<>();
        for (Path file : FileLists.below(List.of(output))) {
            files.put(output.relativize(file), Files.readString(file));
        }
        return files;
    }
}
