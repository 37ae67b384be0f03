package dev.jsx4j.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** Runs examples/htmx-todo as its README says, and uses it in a browser. */
@Timeout(180)
@Tag("slow")
class HtmxExampleIT {
    private static final String JAR = "target/examples/htmx-todo/target/htmx-todo.jar";

    private ChromeDriver browser;
    private Process server;

    @AfterEach
    void stop() throws InterruptedException {
        if (browser != null) {
            browser.quit();
        }
        if (server != null) {
            server.destroyForcibly().waitFor();
        }
    }

    @Test
    void tasksAreAddedTickedAndDeletedWithoutAPageLoad() throws IOException {
        browser = Browser.start();
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", JAR)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        browser.get(server.inputReader(UTF_8).readLine());
        browser.executeScript("window.sameDocument = true");

        add("Buy <b>milk</b> & tea", 1);
        add("Ring Zoë", 2);
        assertThat(settled("//li[1]/label").getText()).isEqualTo("Buy <b>milk</b> & tea");

        settled("//li[2]//input").click();
        assertThat(settled("//li[2]//s").getText()).isEqualTo("Ring Zoë");
        settled("//p[.='1 to do']");
        Path screenshots = Files.createDirectories(Path.of("target/screenshots"));
        Files.write(screenshots.resolve("htmx.png"), browser.getScreenshotAs(OutputType.BYTES));

        settled("//li[1]/button").click();
        settled("//p[.='0 to do']");
        assertThat(settled("//ul[count(li)=1]").getText()).contains("Ring Zoë");
        assertThat(browser.executeScript("return window.sameDocument")).isEqualTo(true);
    }

    private void add(String title, int open) {
        settled("//input[@name='title']").sendKeys(title + "\n");
        settled("//p[.='" + open + " to do']");
    }

    /** htmx listens on new content only once it has taken its own classes off it. */
    private WebElement settled(String xpath) {
        return browser.findElement(By.xpath(xpath + "[not(//*[contains(@class, 'htmx-')])]"));
    }
}
