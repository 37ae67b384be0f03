package com.acme.helpdesk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.support.ui.ExpectedConditions.numberOfElementsToBe;
import static org.openqa.selenium.support.ui.ExpectedConditions.presenceOfElementLocated;
import static org.openqa.selenium.support.ui.ExpectedConditions.textToBe;

import com.jayway.jsonpath.JsonPath;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.TakesScreenshot;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.ExpectedCondition;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** The application in Chromium. What the tests saw is left in target/screenshots. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class HelpdeskTest {
    private static final String SUBJECT = "<b>Café</b> is down <!channel>";
    private static final BlockingQueue<String> SENT_TO_SLACK = new LinkedBlockingQueue<>();
    private static HttpServer webhook;
    private static WebDriver browser;

    @LocalServerPort
    int port;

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
    static void stop() {
        webhook.stop(0);
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void openSignedOut() {
        if (browser == null) {
            browser = Chromium.start();
            browser.manage().window().setSize(new Dimension(1100, 900));
        }
        browser.manage().deleteAllCookies();
        open("/login?lang=en");
    }

    @Test
    void aVisitorMustSignIn() throws IOException {
        open("/");
        signIn("wrong");
        await(textToBe(By.className("error"), "The user or the password is wrong."));
        screenshot("sign-in");

        signIn("helpdesk");
        find("header button").click();
        await(textToBe(By.tagName("h1"), "Sign in"));
    }

    @Test
    void searchAndPagingReplaceOnlyTheResults() throws IOException {
        signIn("helpdesk");
        WebElement search = find("[name=query]");
        screenshot("tickets");

        find("[rel=next]").click();
        await(textToBe(By.cssSelector(".pager span"), "Page 2 of 3"));
        // This would throw if the page had been loaded anew.
        search.sendKeys("printer");
        await(numberOfElementsToBe(By.cssSelector("tbody tr"), 3));

        browser.navigate().refresh();
        await(numberOfElementsToBe(By.cssSelector("tbody tr"), 3));
        find("[name=query]").sendKeys(Keys.END, " <&%");
        await(textToBe(By.id("results"), "No ticket matches “printer <&%”."));
    }

    @Test
    void aWrongFormKeepsWhatWasTypedInEitherLanguage() throws IOException {
        signIn("helpdesk");
        find("a.primary").click();
        find("#subject");
        find("a[lang=de]").click();
        await(textToBe(By.tagName("h1"), "Neues Ticket"));

        new Select(find("#priority")).selectByVisibleText("Dringend");
        find("#email").sendKeys("zoë \"at\" home", Keys.ENTER);

        await(textToBe(By.id("subject-errors"), "Bitte ausfüllen."));
        assertThat(find("#email-errors").getText()).isEqualTo("Das ist keine E-Mail-Adresse.");
        assertThat(find("#email").getDomProperty("value")).isEqualTo("zoë \"at\" home");
        assertThat(find("#priority").getDomProperty("value")).isEqualTo("URGENT");
        screenshot("form");
    }

    @Test
    void aNewTicketStaysTextOnThePageAndInSlackAndCanBeClosed() throws InterruptedException {
        signIn("helpdesk");
        find("a.primary").click();
        new Select(find("#priority")).selectByVisibleText("Urgent");
        find("#email").sendKeys("zoe@example.com");
        find("#subject").sendKeys(SUBJECT, Keys.ENTER);
        await(textToBe(By.className("subject"), SUBJECT));
        assertThat(find("#open-count").getText()).isEqualTo("14 open");

        String message = SENT_TO_SLACK.poll(30, SECONDS);
        assertThat(JsonPath.<String>read(message, "$.blocks[0].text.text")).isEqualTo("Urgent ticket 19");
        assertThat(JsonPath.<String>read(message, "$.blocks[1].text.text"))
                .isEqualTo("&lt;b&gt;Café&lt;/b&gt; is down &lt;!channel&gt;");

        find("tbody button").click();
        await(textToBe(By.cssSelector("tbody tr:first-child td:last-child"), "Closed"));
        await(textToBe(By.id("open-count"), "13 open"));
    }

    @Test
    void anErrorPageHasTheLayoutAndKnowsTheUser() throws IOException {
        signIn("helpdesk");
        find("#results");

        open("/nowhere");

        assertThat(find("h1").getText()).isEqualTo("There is no such page.");
        assertThat(find("header button").getText()).isEqualTo("Sign out ada");
        screenshot("error");
    }

    @Test
    void htmxLeadsToTheSignInPageOnceTheSessionIsGone() {
        signIn("helpdesk");
        WebElement next = find("[rel=next]");
        browser.manage().deleteCookieNamed("JSESSIONID");

        next.click();

        await(textToBe(By.tagName("h1"), "Sign in"));
    }

    private void open(String path) {
        browser.get("http://127.0.0.1:" + port + path);
    }

    private static void signIn(String password) {
        find("[name=username]").sendKeys("ada");
        find("[name=password]").sendKeys(password, Keys.ENTER);
    }

    private static WebElement find(String selector) {
        return await(presenceOfElementLocated(By.cssSelector(selector)));
    }

    private static <T> T await(ExpectedCondition<T> condition) {
        return new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(50)).until(condition);
    }

    private static void screenshot(String name) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/screenshots"));
        Files.write(folder.resolve(name + ".png"), ((TakesScreenshot) browser).getScreenshotAs(OutputType.BYTES));
    }
}
