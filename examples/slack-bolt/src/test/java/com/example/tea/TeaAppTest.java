package com.example.tea;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.slack.api.Slack;
import com.slack.api.SlackConfig;
import com.slack.api.app_backend.SlackSignature;
import com.slack.api.bolt.App;
import com.slack.api.bolt.AppConfig;
import com.slack.api.bolt.request.RequestHeaders;
import com.slack.api.bolt.response.Response;
import com.slack.api.bolt.util.SlackRequestParser;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs the app against a server on loopback that stands in for Slack. */
class TeaAppTest {
    private static final String SECRET = "made-up-secret";

    private final List<String> calls = new CopyOnWriteArrayList<>();
    private HttpServer slack;
    private App app;

    @BeforeEach
    void start() throws IOException {
        slack = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        slack.createContext("/", exchange -> {
            String form = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            calls.add(exchange.getRequestURI() + " " + URLDecoder.decode(form, UTF_8));
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write("{\"ok\":true,\"ts\":\"1.2\"}".getBytes(UTF_8));
            exchange.close();
        });
        slack.start();

        SlackConfig config = new SlackConfig();
        config.setMethodsEndpointUrlPrefix(
                "http://127.0.0.1:" + slack.getAddress().getPort() + "/");
        config.setStatsEnabled(false);
        config.setProxyUrl(null);
        app = TeaApp.create(AppConfig.builder()
                .slack(Slack.getInstance(config))
                .signingSecret(SECRET)
                .singleTeamBotToken("made-up")
                .build());
    }

    @AfterEach
    void stop() {
        slack.stop(0);
    }

    @Test
    void theCommandOpensTheForm() throws Exception {
        assertEquals(
                200,
                send("command=%2Ftea&team_id=T1&user_id=U1&channel_id=C1&trigger_id=t")
                        .getStatusCode());
        assertHolds(
                calls.get(calls.size() - 1), "/views.open", "trigger_id=t", "\"private_metadata\":\"C1\"", "Sencha");
    }

    @Test
    void anOrderIsAnnouncedAndItsNoteGoesInTheThread() throws Exception {
        Response ack = send("payload=" + URLEncoder.encode("""
                {"type": "view_submission", "team": {"id": "T1"}, "user": {"id": "U1"},
                 "view": {"type": "modal", "callback_id": "order", "private_metadata": "C1", "state": {"values": {
                  "tea": {"choice": {"selected_option": {"value": "Sencha"}}},
                  "note": {"text": {"value": "**Hot**, <!channel>"}}}}}}""", UTF_8));

        assertHolds(ack.getBody(), "\"response_action\":\"update\"", "Sencha is on its way.");
        assertHolds(
                calls.get(calls.size() - 2),
                "/chat.postMessage",
                "channel=C1",
                "<@U1> ordered *Sencha*.",
                "tea_ordered");
        assertHolds(calls.get(calls.size() - 1), "/chat.postMessage", "thread_ts=1.2", "**Hot**, &lt;!channel>");
    }

    private static void assertHolds(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), part + " is not in " + text);
        }
    }

    /** Gives the app a request that is signed as Slack signs it. */
    private Response send(String form) throws Exception {
        String now = String.valueOf(Instant.now().getEpochSecond());
        RequestHeaders headers = new RequestHeaders(Map.of(
                SlackSignature.HeaderNames.X_SLACK_REQUEST_TIMESTAMP, List.of(now),
                SlackSignature.HeaderNames.X_SLACK_SIGNATURE,
                        List.of(new SlackSignature.Generator(SECRET).generate(now, form))));
        return app.run(new SlackRequestParser(app.config())
                .parse(SlackRequestParser.HttpRequest.builder()
                        .requestUri("/slack/events")
                        .queryString(Map.of())
                        .headers(headers)
                        .requestBody(form)
                        .build()));
    }
}
