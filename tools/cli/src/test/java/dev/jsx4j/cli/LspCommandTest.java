package dev.jsx4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LspCommandTest extends CommandTest {
    @Test
    void answersOnStandardOutputAndExitsAsTheProtocolSays() {
        String initialize = request("\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}");
        String shutdown = request("\"id\":2,\"method\":\"shutdown\"");
        String exit = request("\"method\":\"exit\"");
        Result orderly = pipe(initialize + shutdown + exit, "lsp --stdio");
        assertThat(orderly.out()).startsWith("Content-Length: ").contains("completionProvider");
        assertThat(orderly.exitCode()).isZero();
        assertThat(pipe(initialize + exit, "lsp").exitCode()).isOne();
    }

    private static String request(String members) {
        String json = "{\"jsonrpc\":\"2.0\"," + members + "}";
        return "Content-Length: " + json.length() + "\r\n\r\n" + json;
    }
}
