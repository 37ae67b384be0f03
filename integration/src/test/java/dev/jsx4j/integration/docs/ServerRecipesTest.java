package dev.jsx4j.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Http;
import io.javalin.Javalin;
import jakarta.servlet.Servlet;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the code of docs/servers.md as it stands there. */
class ServerRecipesTest {
    private static ClassLoader recipes;

    @BeforeAll
    static void compileRecipes() throws IOException {
        recipes = new PageCode(Page.read("docs/servers.md")).load();
    }

    @Test
    void javalin() throws Exception {
        Javalin server =
                (Javalin) recipes.loadClass("JavalinSite").getMethod("create").invoke(null);
        try {
            assertGreets(server.start("127.0.0.1", 0).port());
        } finally {
            server.stop();
        }
    }

    @Test
    void aServlet(@TempDir Path folder) throws Exception {
        Tomcat server = new Tomcat();
        server.setBaseDir(folder.toString());
        server.setSilent(true);
        server.setPort(0);
        server.getConnector().setProperty("address", "127.0.0.1");
        Context application = server.addContext("", null);
        Servlet servlet =
                (Servlet) recipes.loadClass("HelloServlet").getConstructor().newInstance();
        Tomcat.addServlet(application, "hello", servlet).addMapping("/hello");
        try {
            server.start();
            assertGreets(server.getConnector().getLocalPort());
        } finally {
            server.stop();
            server.destroy();
        }
    }

    private static void assertGreets(int port) throws Exception {
        HttpResponse<String> response = Http.get(port, "/hello?name=%3CZo%C3%AB");

        assertThat(response.body()).isEqualTo("<h1>Hello &lt;Zoë</h1>");
        assertThat(response.headers().firstValue("Content-Type").orElseThrow())
                .isEqualToIgnoringCase("text/html;charset=UTF-8");
    }
}
