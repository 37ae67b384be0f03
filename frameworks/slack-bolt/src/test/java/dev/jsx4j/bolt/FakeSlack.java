package dev.jsx4j.bolt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.slack.api.SlackConfig;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** A server on loopback that stands in for Slack, and keeps what arrives. */
final class FakeSlack implements AutoCloseable {
    record Call(String path, String authorization, String body) {
        Map<String, String> form() {
            return Arrays.stream(body.split("&"))
                    .map(pair -> pair.split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
        }
    }

    final List<Call> calls = new CopyOnWriteArrayList<>();
    final com.slack.api.Slack sdk;
    volatile String answer = "{\"ok\":true,\"ts\":\"9.9\",\"team_id\":\"T1\"}";

    private final HttpServer server;

    FakeSlack() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::handle);
        server.start();

        SlackConfig config = new SlackConfig();
        config.setMethodsEndpointUrlPrefix(url("/api/"));
        config.setStatsEnabled(false);
        // The client would otherwise follow a proxy that system properties name.
        config.setProxyUrl(null);
        sdk = com.slack.api.Slack.getInstance(config);
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    Call last() {
        return calls.get(calls.size() - 1);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void handle(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String authorization = exchange.getRequestHeaders().getFirst("Authorization");
        calls.add(new Call(
                path, authorization, new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
        byte[] body = (path.startsWith("/api/") ? answer : "ok").getBytes(UTF_8);
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
