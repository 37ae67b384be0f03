package dev.jsx4j.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Folders;
import dev.jsx4j.integration.Gradle;
import dev.jsx4j.integration.Http;
import dev.jsx4j.integration.Maven;
import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes a project outside the checkout from the files that docs/spring-boot.md shows, and from nothing else. */
@Tag("slow")
class SpringGuideIT {
    private static final String EXTENSION = """
            {"version": 1, "attributeGroups": {"global": {"mood": {"enum": ["calm"]}}}}""";

    @TempDir
    Path project;

    private Process application;
    private int port;

    @BeforeEach
    void followThePage() throws IOException {
        for (Fence fence : Page.read("docs/spring-boot.md").fences()) {
            if (fence.is("save")) {
                Folders.write(project.resolve(fence.argument()), fence.body());
            }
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
    void itServesAPageAFormAndAnErrorPage() throws Exception {
        start();

        assertThat(awaitPage("Hello")).startsWith("<!DOCTYPE html>").contains("<h1>Hello &lt;Zoë</h1>");
        assertThat(submit("/book", "nights=ten").body()).contains("value=\"ten\"", "Give the nights as a number.");
        assertThat(submit("/book", "nights=2").statusCode()).isEqualTo(302);
        assertThat(submit("/nowhere", "").body()).contains("Sorry, that gave the error 404.");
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
        String script = Page.read("docs/getting-started.md").fences().stream()
                .filter(fence -> fence.argument().equals("build.gradle"))
                .findFirst()
                .orElseThrow()
                .body();
        Folders.write(
                project.resolve("build.gradle"),
                script.replace("mavenCentral()", outer).replace("jsx4j-schema-html", "jsx4j-spring-boot-starter"));

        Gradle.CURRENT.build(project, "-Dmaven.repo.local=" + Maven.REPOSITORY, "build");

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

    /** Posts a form as a browser does. */
    private HttpResponse<String> submit(String path, String form) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .headers("Accept", "text/html", "Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form))
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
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
