package dev.jsx4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.cli.preview.PreviewServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class PreviewCommandTest extends CommandTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void showsAHostsTextAndFindsAComponentThatIsWrittenLater() throws Exception {
        write("Page.jvx", component("Page()", "<memo><Card/></memo>"));
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                out,
                new PrintStream(OutputStream.nullOutputStream()),
                new BundledHosts(bundled));
        Thread preview = new Thread(() -> Main.run(terminal, arguments("preview ~/Page.jvx")));
        preview.start();
        try {
            awaitPageWith("[unknown-component]");
            write("Card.jvx", component("Card()", "<>a &lt; b</>"));
            awaitPageWith("<pre>\n{\"tag\":\"memo\",\"children\":[\"a &lt; b\"]}</pre>");
            Files.delete(folder.resolve("Page.jvx"));
            awaitPageWith("there is no such file");
            write("Page.jvx", component("Page()", "<memo>back</memo>"));
            awaitPageWith("[\"back\"]");
        } finally {
            preview.interrupt();
            preview.join();
        }
    }

    @Test
    void aPortThatIsTakenIsAWrongCall() throws IOException {
        write("tree.json", "{\"tag\": \"memo\"}");
        try (PreviewServer other = new PreviewServer(0, "")) {
            Result result = run("preview ~/tree.json --schema memo --port "
                    + other.address().getPort());
            assertThat(result.exitCode()).isEqualTo(2);
            assertThat(result.err()).endsWith("Choose another --port.\n");
        }
    }

    private void awaitPageWith(String text) throws IOException, InterruptedException {
        while (!out.toString(UTF_8).endsWith("\n") || !page().contains(text)) {
            Thread.sleep(50);
        }
    }

    private String page() throws IOException {
        try (InputStream in = URI.create(out.toString(UTF_8).strip()).toURL().openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
