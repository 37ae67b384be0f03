package dev.jsx4j.spring;

import com.acme.shop.Shop;
import java.io.IOException;
import java.net.ConnectException;
import java.net.CookieManager;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.SpringApplication;

/**
 * A visitor to the one running {@link Shop}, with cookies of its own. The shop runs in this JVM, or from the executable
 * jar that the system property {@code shop.jar} names.
 */
final class RunningShop {
    private static final String ADDRESS = start();

    private final HttpClient client =
            HttpClient.newBuilder().cookieHandler(new CookieManager()).build();

    HttpResponse<String> get(String path, String... headers) throws Exception {
        return client.send(request(path, headers).build(), HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<String> post(String path, String form, String... headers) throws Exception {
        HttpRequest.Builder request = request(path, headers)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form));
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(ADDRESS + path))
                .header("Accept", "text/html")
                .header("Accept-Language", "en");
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return request;
    }

    private static String start() {
        try {
            int port;
            try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                port = free.getLocalPort();
            }
            String jar = System.getProperty("shop.jar");
            if (jar == null) {
                SpringApplication.run(Shop.class, "--server.port=" + port);
            } else {
                launch(jar, port);
            }
            return "http://127.0.0.1:" + port + "/shop";
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private static void launch(String jar, int port) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process shop = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-jar", jar, "--server.port=" + port)
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target/shop.log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(shop::destroyForcibly));
        while (shop.isAlive()) {
            try {
                new Socket(InetAddress.getLoopbackAddress(), port).close();
                return;
            } catch (ConnectException notYet) {
                Thread.sleep(100);
            }
        }
        throw new AssertionError(Files.readString(Path.of("target/shop.log")));
    }
}
