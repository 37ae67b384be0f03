package dev.jsx4j.cli.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreviewServerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /                | Host: 127.0.0.1:8000          | 200
            GET /?x=1            | Host: LocalHost               | 200
            GET /                | Host: example.com             | 403
            GET /                | Host: localhost.example.com   | 403
            GET /                | Host: 127.0.0.1.example.com:1 | 403
            GET /                | Accept: */*                   | 403
            GET /jsx4j-events    | Host: example.com             | 403
            GET /pom.xml         | Host: localhost               | 404
            GET /../pom.xml      | Host: localhost               | 404
            POST /               | Host: localhost               | 405
            """)
    void servesOnlyItsPageAndOnlyUnderALoopbackName(String request, String header, int status) throws IOException {
        try (PreviewServer server = new PreviewServer(0, "secret");
                Socket socket = new Socket(
                        InetAddress.getByName(server.address().getHost()),
                        server.address().getPort())) {
            socket.getOutputStream().write((request + " HTTP/1.0\r\n" + header + "\r\n\r\n").getBytes(UTF_8));
            String response = new String(socket.getInputStream().readAllBytes(), UTF_8);
            assertThat(response).startsWith("HTTP/1.1 " + status);
            assertThat(response.contains("secret")).isEqualTo(status == 200);
        }
    }

    @Test
    void theScriptLeavesTheDoctypeFirst() {
        assertThat(PreviewPages.reloading("<!DOCTYPE html><html>", "/e", "1"))
                .startsWith("<!DOCTYPE html><script>")
                .endsWith("</script><html>");
    }

    @Test
    void sourceAndOutputStayText() {
        assertThat(PreviewPages.errors("<a>.jvx", List.of("<b> is wrong\n<c>&amp;")))
                .contains("&lt;a&gt;.jvx", "<h2>&lt;b&gt; is wrong</h2><pre>&lt;c&gt;&amp;amp;</pre>")
                .doesNotContain("<a>");
        assertThat(PreviewPages.text("f", "</pre><b>")).contains("<pre>\n&lt;/pre&gt;&lt;b&gt;</pre>");
    }
}
