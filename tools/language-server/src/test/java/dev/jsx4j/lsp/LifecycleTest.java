package dev.jsx4j.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.lsp.protocol.Worker;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;

class LifecycleTest {
    private static final String URI_OF_PAGE = "untitled:Page";

    @Test
    void requestsAreRefusedBeforeInitializeAndAfterShutdown() throws IOException {
        try (Editor editor = new Editor(Editor.SCHEMAS)) {
            assertRefused(() -> editor.hover(URI_OF_PAGE, Marked.of("|")), ResponseErrorCode.ServerNotInitialized);
            editor.initialize(null);
            assertRefused(() -> editor.initialize(null), ResponseErrorCode.InvalidRequest);
            assertThat(Editor.await(editor.server.shutdown())).isNull();
            assertRefused(() -> editor.hover(URI_OF_PAGE, Marked.of("|")), ResponseErrorCode.InvalidRequest);
            editor.server.exit();
            assertThat(Editor.await(editor.exitCode)).isZero();
        }
    }

    @Test
    void anEndWithoutShutdownIsExitCodeOne() throws IOException {
        try (Editor exits = Editor.plain(List.of());
                Editor dies = Editor.plain(List.of())) {
            exits.server.exit();
            dies.hangUp();
            assertThat(Editor.await(exits.exitCode)).isOne();
            assertThat(Editor.await(dies.exitCode)).isOne();
        }
    }

    @Test
    void theServerEndsWithTheProcessThatStartedIt() throws IOException {
        String java = ProcessHandle.current().info().command().orElseThrow();
        Process parent = new ProcessBuilder(java, "-version")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        params.setProcessId((int) parent.pid());
        try (Editor editor = new Editor(List.of()).initializeWith(params)) {
            assertThat(Editor.await(editor.exitCode)).isOne();
        }
    }

    @Test
    void aFailureInOneRequestLeavesTheServerRunning() throws IOException {
        try (Worker worker = new Worker()) {
            assertRefused(
                    () -> Editor.await(worker.answer(isCancelled -> {
                        throw new StackOverflowError("on purpose");
                    })),
                    ResponseErrorCode.InternalError);
            assertThat(Editor.await(worker.<String>answer(isCancelled -> "next")))
                    .isEqualTo("next");
        }
    }

    @Test
    void questionsAboutNoPlaceHaveEmptyAnswers() throws IOException {
        try (Editor editor = Editor.plain(Editor.SCHEMAS)) {
            HoverParams unopened = new HoverParams(new TextDocumentIdentifier("file:///Nope.jvx"), new Position(0, 0));
            assertThat(Editor.await(editor.documents().hover(unopened))).isNull();
            assertThat(editor.hover(
                            URI_OF_PAGE, new Marked("class A {}", new Position(Integer.MAX_VALUE, Integer.MAX_VALUE))))
                    .isNull();
            assertThat(editor.complete(URI_OF_PAGE, Marked.of("// |"))).isEmpty();
        }
    }

    @Test
    void badMessagesAreAnsweredAndOnlyMessagesAreWritten() {
        String input = Stream.of(
                        "{'id':1,'method':'initialize','params':{'capabilities':{}}}",
                        "{this is no JSON",
                        "{'id':2,'method':'textDocument/hover','params':{}}",
                        "{'id':3,'method':'textDocument/codeLens','params':{'textDocument':{'uri':'a:b'}}}",
                        "{'id':6,'method':'$/unknown'}",
                        "{'method':'$/unknown'}",
                        "{'id':7,'method':'textDocument/hover'}",
                        "{'id':8,'method':'textDocument/hover','params':{'textDocument':{'uri':'a:b'},'position':'here'}}",
                        "{'method':'textDocument/didOpen','params':{'textDocument':{'uri':'a:b','languageId':'jvx','version':1,'text':'class A { Object é = <rule/>; }'}}}",
                        "{'id':4,'method':'textDocument/hover','params':{'textDocument':{'uri':'a:b'},'position':{'line':0,'character':23}}}",
                        "{'id':5,'method':'shutdown'}",
                        "{'id':9,'method':'unknown'}",
                        "{'method':'exit'}")
                .map(json -> json.replaceFirst("\\{", "{'jsonrpc':'2.0',").replace('\'', '"'))
                .map(json -> "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json)
                .collect(Collectors.joining());
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        int exitCode = TemplateServer.serve(
                new ByteArrayInputStream(input.getBytes(UTF_8)), out, Editor.SCHEMAS, Editor.CLASSPATH);

        assertThat(exitCode).isZero();
        assertThat(out.toString(UTF_8)).startsWith("Content-Length: ");
        assertThat(out.toString(UTF_8).split("Content-Length: \\d+\r\n\r\n"))
                .allMatch(message -> message.matches("(\\{\"jsonrpc\".*})?"))
                .anyMatch(message -> message.contains("\"id\":2,\"error\":{\"code\":-32602"))
                .anyMatch(message -> message.contains("\"id\":null,\"error\":{\"code\":-32700"))
                .anyMatch(message -> message.contains("\"id\":6,\"error\":{\"code\":-32601"))
                .anyMatch(message -> message.contains("\"id\":7,\"error\":{\"code\":-32602"))
                .anyMatch(message -> message.contains("\"id\":8,\"error\":{\"code\":-32602"))
                .anyMatch(message -> message.contains("\"id\":9,\"error\":{\"code\":-32600"))
                .anyMatch(message -> message.contains("\"id\":3,\"error\":{\"code\":-32601"))
                .anyMatch(message -> message.contains("\"id\":4,\"result\"") && message.contains("A line."))
                .anyMatch(message -> message.contains("\"id\":5,\"result\":null"));
    }

    private static void assertRefused(Runnable request, ResponseErrorCode code) {
        assertThatThrownBy(request::run)
                .cause()
                .isInstanceOfSatisfying(
                        ResponseErrorException.class,
                        e -> assertThat(e.getResponseError().getCode()).isEqualTo(code.getValue()));
    }
}
