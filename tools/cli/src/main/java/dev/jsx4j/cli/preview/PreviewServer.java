package dev.jsx4j.cli.preview;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Serves one page from memory, on loopback, and tells the browsers that show it when there is another. */
public final class PreviewServer implements AutoCloseable {
    private static final String EVENTS = "/jsx4j-events";
    /** The {@code Host} headers that are served. Any other comes from a site that points its own DNS name at this machine to read the page. Any port will do, since a tunnel may change it. */
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");
    /** How often to write to each open tab, since a failed write is the only sign that it was closed. */
    private static final int HEARTBEAT_SECONDS = 15;

    private record Version(String id, String page, CountDownLatch replaced) {
        Version(String page) {
            this(UUID.randomUUID().toString(), page, new CountDownLatch(1));
        }
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Version current;

    /** Starts to listen. Port 0 is any free one. */
    public PreviewServer(int port, String page) throws IOException {
        current = new Version(page);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    /** Returns the address of the page. */
    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    /** Replaces the page, unless it is the same. */
    public synchronized void show(String page) {
        Version old = current;
        if (!old.page().equals(page)) {
            current = new Version(page);
            old.replaced().countDown();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
            exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
            exchange.getResponseHeaders().set("Content-Security-Policy", "frame-ancestors 'self'");
            List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
            String path = exchange.getRequestURI().getRawPath();
            if (hosts.size() != 1 || !LOOPBACK.matcher(hosts.get(0)).matches()) {
                send(exchange, HTTP_FORBIDDEN, "text/plain", "The preview answers only at " + address() + "\n");
            } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                send(exchange, HTTP_BAD_METHOD, "text/plain", "The preview can only be read.\n");
            } else if ("/".equals(path)) {
                Version shown = current;
                send(exchange, HTTP_OK, "text/html", PreviewPages.reloading(shown.page(), EVENTS, shown.id()));
            } else if (EVENTS.equals(path) && exchange.getRequestMethod().equals("GET")) {
                sendEvents(exchange);
            } else {
                send(exchange, HTTP_NOT_FOUND, "text/plain", "The preview serves its page and no other file.\n");
            }
        }
    }

    private void sendEvents(HttpExchange exchange) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
        exchange.sendResponseHeaders(HTTP_OK, 0);
        OutputStream out = exchange.getResponseBody();
        try {
            Version sent = current;
            do {
                out.write(("retry: 500\ndata: " + sent.id() + "\n\n").getBytes(UTF_8));
                out.flush();
                sent = sent.replaced().await(HEARTBEAT_SECONDS, TimeUnit.SECONDS) ? current : sent;
            } while (!threads.isShutdown());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        byte[] body = text.getBytes(UTF_8);
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        exchange.sendResponseHeaders(status, head ? -1 : body.length);
        if (!head) {
            exchange.getResponseBody().write(body);
        }
    }
}
