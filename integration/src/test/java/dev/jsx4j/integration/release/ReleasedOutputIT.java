package dev.jsx4j.integration.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Folders;
import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gives the release's command line and today's the same templates, trees, schema files and extensions. */
@Tag("slow")
class ReleasedOutputIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void gatherInputs() throws IOException {
        Release.build();
        Folders.copy(Release.EXAMPLES, folder);
        Folders.copy(Path.of("src/test/release"), folder);
        Folders.write(folder.resolve("manual/META-INF/jsx4j/slack.json"), jsonInManual("slack.md", "\"level\""));
        Folders.write(folder.resolve("manual.json"), jsonInManual("trees.md", "\"tag\""));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            Hello Ada      | slack-digest/src/main/java/com/example/digest/Digest.jvx --data slack-digest/digest.json
            lifts off      | custom-host/src/test/java/com/acme/report/BuildReport.jvx --data custom-host/report.json -cp custom-host/target/classes
            /rooms/7       | html-extension/src/main/java/com/acme/chat/Composer.jvx --data composer.json -cp html-extension/src/main/resources
            /tickets/2     | spring-boot/src/main/java/com/acme/helpdesk/web/TicketsPage.jvx --data tickets.json -cp spring-boot/src/main/resources
            Urgent ticket  | spring-boot/src/main/java/com/acme/helpdesk/notify/TicketAlert.jvx --data ticket.json
            <br>           | manual.json --schema html
            <table>        | html-tree.json --schema html
            Approve        | slack-tree.json --schema slack
            "level"        | slack-extended-tree.json --schema slack -cp manual
            layout         | native-tree.json --schema native
            """)
    void rendersTheSame(String sample, String arguments) {
        String[] call = ("render " + arguments).split(" ", -1);
        CompletableFuture<Run> released =
                CompletableFuture.supplyAsync(() -> Run.of(Run.command(Release.ROOT, folder, call)));

        Run today = Run.jsx4j(folder, call);

        assertThat(released.join().out()).as(released.join().err()).contains(sample);
        assertThat(today.exitCode()).as(today.err()).isZero();
        assertThat(today.out()).isEqualTo(released.join().out());
    }

    /** The example spreads a {@code Map.of}, whose order changes from run to run, so its JSON cannot be compared. */
    @Test
    void drawsTheSame() {
        String call = "render TodoList.jvx -cp native-todo/target/classes --out ";
        Run.of(Run.command(Release.ROOT, folder, (call + "released.png").split(" ", -1)));

        Run today = Run.jsx4j(folder, (call + "today.png").split(" ", -1));

        assertThat(today.exitCode()).as(today.err()).isZero();
        assertThat(folder.resolve("today.png")).hasSameBinaryContentAs(folder.resolve("released.png"));
    }

    /** Returns the first JSON example that holds some text, on a page of the release's manual. */
    private static String jsonInManual(String page, String text) throws IOException {
        Matcher fences = Pattern.compile("(?s)```json\n(.*?)```")
                .matcher(Files.readString(Release.ROOT.resolve("docs/" + page)));
        return fences.results()
                .map(fence -> fence.group(1))
                .filter(json -> json.contains(text))
                .findFirst()
                .orElseThrow();
    }
}
