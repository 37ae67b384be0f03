package dev.jsx4j.integration.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Folders;
import dev.jsx4j.integration.Gradle;
import dev.jsx4j.integration.Http;
import dev.jsx4j.integration.Maven;
import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes a project outside the checkout from the files that docs/getting-started.md shows, and from nothing else. */
@Tag("slow")
class GettingStartedIT {
    private static final Pattern NAMED_FENCE = Pattern.compile("(?ms)^`([^`\\s]+)`:\\n\\n```\\w+\\n(.*?)^```");
    private static final String EXTENSION = """
            {"version": 1, "attributeGroups": {"global": {"mood": {"enum": ["calm"]}}}}""";

    @TempDir
    Path project;

    private Process application;
    private int port;

    @BeforeEach
    void followThePage() throws IOException {
        Matcher file = NAMED_FENCE.matcher(Files.readString(Run.ROOT.resolve("docs/getting-started.md")));
        while (file.find()) {
            Folders.write(project.resolve(file.group(1)), file.group(2));
        }
    }

    @AfterEach
    void stopApplication() throws InterruptedException {
        if (application != null) {
            application.descendants().forEach(ProcessHandle::destroyForcibly);
            application.destroyForcibly().waitFor();
        }
    }

    @Test
    void itServesAPage() throws Exception {
        start();

        assertThat(awaitPage("Hello")).startsWith("<!DOCTYPE html>").contains("<h1>Hello &lt;Zoë</h1>");
    }

    @Test
    void underDevtoolsItShowsAnEditedTemplateAndExtension() throws Exception {
        Path page = project.resolve("src/main/java/com/example/HelloPage.jvx");
        Path extension = Folders.write(project.resolve("src/main/resources/META-INF/jsx4j/html/own.json"), EXTENSION);
        Folders.edit(page, "<h1>", "<h1 mood=\"calm\">");
        Folders.edit(project.resolve("pom.xml"), "</dependencies>", """
                <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-devtools</artifactId></dependency>
                </dependencies>""");
        Folders.write(project.resolve("src/main/resources/application.properties"), """
                jsx4j.html.strict=true
                spring.devtools.livereload.enabled=false
                """);
        start();
        awaitPage("<h1 mood=\"calm\">Hello");

        Folders.edit(extension, "mood", "tone");
        Folders.edit(page, "mood=\"calm\">Hello", "tone=\"calm\">Goodbye");
        Maven.build(project, "compile");

        awaitPage("<h1 tone=\"calm\">Goodbye");
    }

    @Test
    void theSameTemplatesBuildWithGradle() throws IOException {
        String outer = "maven { url = '" + Maven.OUTER_REPOSITORY.toUri() + "' }";
        Folders.edit(project.resolve("build.gradle"), "mavenCentral()", outer);

        Gradle.build(project, "-Dmaven.repo.local=" + Maven.REPOSITORY, "build");

        assertThat(project.resolve("build/classes/java/main/com/example/HelloPage.class"))
                .exists();
    }

    private void start() throws IOException {
        port = Http.freePort();
        String arguments = "-Dspring-boot.run.arguments=--server.address=127.0.0.1 --server.port=" + port;
        application = Maven.command(project, "spring-boot:run", arguments)
                .redirectErrorStream(true)
                .redirectOutput(project.resolve("log").toFile())
                .start();
    }

    private String awaitPage(String text) throws Exception {
        Instant end = Instant.now().plus(Duration.ofMinutes(2));
        String page = "";
        while (!page.contains(text) && application.isAlive() && Instant.now().isBefore(end)) {
            Thread.sleep(200);
            try {
                page = Http.get(port, "/?name=%3CZo%C3%AB").body();
            } catch (IOException stillStarting) {
                page = stillStarting.toString();
            }
        }
        assertThat(page).as(Run.text(project.resolve("log"))).contains(text);
        return page;
    }
}
