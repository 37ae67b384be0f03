package com.acme.helpdesk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.support.ui.ExpectedConditions.attributeToBe;
import static org.openqa.selenium.support.ui.ExpectedConditions.numberOfElementsToBe;
import static org.openqa.selenium.support.ui.ExpectedConditions.textToBe;

import com.jayway.jsonpath.JsonPath;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.client.TestRestTemplate;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class HelpdeskTest {
    private static final String SUBJECT = "<b>Café</b> is down <!channel>";
    private static final BlockingQueue<String> SENT_TO_SLACK = new LinkedBlockingQueue<>();
    private static HttpServer webhook;

    @LocalServerPort
    int port;

    @Autowired
    TestRestTemplate http;

    @DynamicPropertySource
    static void standInForSlack(DynamicPropertyRegistry properties) throws IOException {
        webhook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        webhook.createContext("/", exchange -> {
            SENT_TO_SLACK.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        webhook.start();
        properties.add(
                "slack.webhook.url",
                () -> "http://127.0.0.1:" + webhook.getAddress().getPort());
    }

    @AfterAll
    static void stopWebhook() {
        webhook.stop(0);
    }

    @Test
    void aControllersComponentIsAPage() {
        ResponseEntity<String> page = http.getForEntity("/", String.class);
        assertThat(page.getHeaders().getContentType()).hasToString("text/html;charset=UTF-8");
        assertThat(page.getBody()).startsWith("<!DOCTYPE html>").contains("<h1>Help desk</h1>");
    }

    @Test
    void aBlankSubjectIsRefused() {
        assertThat(http.postForEntity("/tickets?subject=", null, String.class).getStatusCode())
                .isEqualTo(HttpStatus.BAD_REQUEST);
    }

    @Test
    void aTicketOpenedInTheBrowserStaysTextThereAndInSlack() throws InterruptedException {
        WebDriver browser = Chromium.start();
        try {
            WebDriverWait wait = new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(50));
            By subject = By.name("subject");
            By row = By.cssSelector("#tickets li.urgent span");
            browser.get("http://127.0.0.1:" + port);
            wait.until(attributeToBe(subject, "class", "empty"));

            browser.findElement(By.name("urgent")).click();
            browser.findElement(subject).sendKeys(SUBJECT, Keys.ENTER);
            wait.until(textToBe(row, SUBJECT));
            // htmx's handler has reset the form, and Alpine has noticed.
            wait.until(attributeToBe(subject, "class", "empty"));

            String message = SENT_TO_SLACK.poll(30, SECONDS);
            assertThat(JsonPath.<String>read(message, "$.blocks[0].text.text")).isEqualTo("Urgent ticket 1");
            assertThat(JsonPath.<String>read(message, "$.blocks[1].text.text"))
                    .isEqualTo("&lt;b&gt;Café&lt;/b&gt; is down &lt;!channel&gt;");

            browser.navigate().refresh();
            wait.until(textToBe(row, SUBJECT));
            browser.findElement(By.cssSelector("#tickets button")).click();
            wait.until(numberOfElementsToBe(row, 0));
        } finally {
            browser.quit();
        }
    }
}
