package dev.jsx4j.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForkedGenerationTest {
    private static final List<File> TOOLS = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .map(File::new)
            .toList();

    @TempDir
    Path project;

    @Test
    void onlyAFirstBuildOfManyTemplatesIsWorthASecondJvm() throws IOException {
        for (int i = 1; i < 500; i++) {
            template("Page" + i, "");
        }
        assertThat(ForkedGeneration.isLargeFirstBuild(request())).isFalse();

        template("Page500", "");
        assertThat(ForkedGeneration.isLargeFirstBuild(request())).isTrue();

        Files.createFile(request().stateFile().toPath());
        assertThat(ForkedGeneration.isLargeFirstBuild(request())).isFalse();
    }

    @Test
    void theNextBuildInThisJvmGoesOnFromTheOtherOnesResult() throws IOException {
        template("Page", "");

        assertThat(ForkedGeneration.runOnThisJdk(request(), TOOLS).failure()).isEmpty();

        assertThat(project.resolve("generated/Page.java")).exists();
        assertThat(Generation.run(request()).wasUpToDate()).isTrue();
    }

    @Test
    void anErrorIsTheSameInEitherJvm() throws IOException {
        template("Page", "int count = \"many\";");

        GenerationResult forked = ForkedGeneration.runOnThisJdk(request(), TOOLS);

        assertThat(forked.failure()).get().asString().contains("Page.jvx:1:");
        assertThat(forked).isEqualTo(Generation.run(request()));
    }

    private void template(String name, String members) throws IOException {
        Path folder = Files.createDirectories(project.resolve("src"));
        Files.writeString(folder.resolve(name + ".jvx"), "class " + name + " { " + members + " }");
    }

    private GenerationRequest request() {
        return new GenerationRequest(
                List.of(file("src")),
                List.of(),
                List.of(),
                file("classes"),
                new JavacSettings("UTF-8", "17", false),
                false,
                false,
                file("generated"),
                file("main.json"),
                file("main.state"));
    }

    private File file(String name) {
        return project.resolve(name).toFile();
    }
}
