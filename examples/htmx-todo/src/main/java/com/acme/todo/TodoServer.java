package com.acme.todo;

import static dev.jsx4j.Elements.fragment;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.jsx4j.Element;
import dev.jsx4j.html.Html;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The routes. The JDK's server handles one request at a time, so the tasks need no lock. */
public final class TodoServer {
    private static final String HTMX = "/META-INF/resources/webjars/htmx.org/2.0.8/dist/htmx.min.js";

    private final Map<Integer, Task> tasks = new TreeMap<>();
    private int lastId;

    private TodoServer() {}

    /** Listens on the port in the first argument, or on any free one. */
    public static void main(String[] args) throws IOException {
        int port = args.length == 0 ? 0 : Integer.parseInt(args[0]);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/", new TodoServer()::handle);
        server.start();
        System.out.println("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            Task task = path.matches("/tasks/\\d{1,9}") ? tasks.get(Integer.valueOf(path.substring(7))) : null;
            switch (exchange.getRequestMethod() + " " + (task == null ? path : "a task")) {
                case "GET /" -> send(exchange, new TodoPage(tasks.values()));
                case "GET /htmx.js" -> sendHtmx(exchange);
                case "POST /tasks" -> save(exchange, new Task(++lastId, title(exchange), false));
                case "PATCH a task" ->
                    save(exchange, Objects.requireNonNull(task).toggled());
                case "DELETE a task" -> {
                    tasks.values().remove(task);
                    send(exchange, new OpenCount(tasks.values()));
                }
                default -> exchange.sendResponseHeaders(404, -1);
            }
        }
    }

    private void save(HttpExchange exchange, Task task) throws IOException {
        tasks.put(task.id(), task);
        send(exchange, fragment(new TaskRow(task), new OpenCount(tasks.values())));
    }

    /** The form has one field. */
    private static String title(HttpExchange exchange) throws IOException {
        String form = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        return URLDecoder.decode(form.replaceFirst("^title=", ""), UTF_8);
    }

    private static void send(HttpExchange exchange, Element<Html> markup) throws IOException {
        send(exchange, "text/html; charset=utf-8", Html.lenient().bytes(markup));
    }

    private static void sendHtmx(HttpExchange exchange) throws IOException {
        try (InputStream script = Objects.requireNonNull(TodoServer.class.getResourceAsStream(HTMX))) {
            send(exchange, "text/javascript", script.readAllBytes());
        }
    }

    private static void send(HttpExchange exchange, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
    }
}
