package dev.jsx4j.integration;

import static dev.jsx4j.integration.CommandLineIT.page;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** The preview in a browser. Each test leaves what it saw in target/screenshots. */
@Timeout(180)
@Tag("slow")
class PreviewIT {
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    private Process preview;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start();
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void stopPreview() throws InterruptedException {
        if (preview != null) {
            preview.destroyForcibly().waitFor();
        }
    }

    @Test
    void aPageFollowsItsTemplateItsComponentsAndItsData() throws IOException {
        Path template = Folders.write(
                folder.resolve("Page.jvx"), page("Page(String name)", "<div><p>Hello {name}</p><Note/></div>"));
        Path component = Folders.write(folder.resolve("Note.jvx"), page("Note()", "<p><i>A note</i></p>"));
        Path data = Folders.write(folder.resolve("data.json"), "{\"name\": \"Ada\"}");
        open("Page.jvx", "--data", "data.json");
        assertThat(await("//div[p='Hello Ada']/p/i").getText()).isEqualTo("A note");
        screenshot("html");

        Folders.edit(template, "Hello", "Welcome");
        await("//p[.='Welcome Ada']");
        Folders.edit(component, "A note", "B note");
        await("//i[.='B note']");
        Folders.edit(data, "Ada", "<b>Zoë</b>");
        await("//p[.='Welcome <b>Zoë</b>']");

        Folders.edit(component, "<i>", "<i titel=\"x\">");
        assertThat(await("//*[@role='alert']").getText())
                .contains("Note.jvx:3:14", "[unknown-attribute]", "return <p><i titel=\"x\">B note</i></p>;", "^^^^^");
        screenshot("error");
        Folders.edit(component, "titel", "title");
        assertThat(await("//i[@title='x']").getText()).isEqualTo("B note");
    }

    @Test
    void aMessageIsShownBesideItsJsonWithALinkToTheBuilder() throws IOException {
        Folders.copy(Run.ROOT.resolve("examples/slack-digest/src/main/java"), folder);
        Path data = Files.copy(Run.ROOT.resolve("examples/slack-digest/digest.json"), folder.resolve("digest.json"));
        open("com/example/digest/Digest.jvx", "--data", "digest.json");
        assertThat(await("//body").getText()).contains("Hello Ada", "Records as components", "\"author_name\"");
        assertThat(await("//a[contains(@href, 'block-kit-builder')]").isDisplayed())
                .isTrue();
        screenshot("slack");
        Folders.edit(data, "Ada", "Grace");
        await("//body[contains(., 'Hello Grace')]");
    }

    @Test
    void aNativeTreeIsShownAsItsPicture() throws IOException {
        Path tree = Folders.write(folder.resolve("tree.json"), """
                {"tag": "view", "children": [{"tag": "text", "children": ["Hello Ada"]}]}""");
        open("tree.json", "--schema", "native");
        WebElement picture = await("//img");
        assertThat(Integer.parseInt(picture.getDomProperty("naturalWidth"))).isPositive();
        screenshot("native");
        Folders.edit(tree, "\"text\"", "\"div\"");
        assertThat(await("//*[@role='alert']").getText()).contains("<div> is not a native element");
    }

    private void open(String... arguments) throws IOException {
        ProcessBuilder command = Run.command(folder, "preview").redirectError(ProcessBuilder.Redirect.DISCARD);
        command.command().addAll(List.of(arguments));
        preview = command.start();
        String address = preview.inputReader(UTF_8).readLine();
        assertThat(address).startsWith("http://127.0.0.1:");
        browser.get(address);
    }

    /** The test never reloads the page, so whatever comes, comes by the preview's doing. */
    private WebElement await(String xpath) {
        return browser.findElement(By.xpath(xpath));
    }

    private void screenshot(String name) throws IOException {
        Path screenshots = Files.createDirectories(Path.of("target/screenshots"));
        Files.write(screenshots.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }
}
