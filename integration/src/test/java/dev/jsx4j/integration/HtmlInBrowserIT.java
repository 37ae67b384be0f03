package dev.jsx4j.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.Trusted;
import dev.jsx4j.html.Html;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openqa.selenium.chrome.ChromeDriver;

/** What Chromium makes of the HTML renderer's output. */
@Timeout(120)
@Tag("slow")
class HtmlInBrowserIT {
    /** An input, and what the browser then holds as its value. */
    private record Field(String type, Object value, String shown) {}

    private static final LocalDateTime AT = LocalDateTime.parse("2026-05-06T07:08:09.123456789");
    private static final List<Field> FIELDS = List.of(
            new Field("datetime-local", AT, "2026-05-06T07:08:09.123"),
            new Field("datetime-local", AT.atZone(ZoneId.of("Europe/Paris")), "2026-05-06T07:08:09.123"),
            new Field("datetime-local", Instant.parse("2026-05-06T07:08:09Z"), "2026-05-06T07:08:09"),
            new Field("datetime-local", AT.toLocalDate(), "2026-05-06T00:00"),
            new Field("time", AT.toLocalTime(), "07:08:09.123"),
            new Field("time", LocalTime.NOON, "12:00"),
            new Field("time", OffsetTime.parse("07:08+02:00"), "07:08"),
            new Field("date", AT, "2026-05-06"),
            new Field("date", LocalDate.of(12026, 5, 6), "12026-05-06"),
            new Field("month", YearMonth.of(2026, 5), "2026-05"),
            new Field("month", AT.toLocalDate(), "2026-05"),
            new Field("week", AT.toLocalDate(), "2026-W19"),
            new Field("number", 12_345_678_900.0, "1.23456789E10"),
            new Field("number", new BigDecimal("1E+3"), "1E+3"),
            new Field("number", -0.5f, "-0.5"),
            new Field("range", 30.0, "30"),
            new Field("color", "#FF8800", "#ff8800"),
            new Field("url", URI.create("https://example.com/?a=1&b=2"), "https://example.com/?a=1&b=2"),
            new Field("email", "o'brien@example.com", "o'brien@example.com"),
            new Field("tel", 5550100L, "5550100"),
            new Field("text", AT, AT.toString()),
            new Field("search", "5\" <b>", "5\" <b>"),
            new Field("password", "&amp;", "&amp;"),
            new Field("hidden", new UUID(0, 1), "00000000-0000-0000-0000-000000000001"),
            new Field("checkbox", true, "true"),
            new Field("radio", Thread.State.NEW, "NEW"),
            new Field("submit", 'x', "x"),
            new Field("reset", "é", "é"),
            new Field("button", 7, "7"));

    private static ChromeDriver browser;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private static Element<Html> tag(String name, Map<String, ?> attributes, Object... content) {
        return Elements.create(Html.class, name, attributes, content);
    }

    private static void open(String page) {
        browser.get("data:text/html;charset=utf-8;base64," + Base64.getEncoder().encodeToString(page.getBytes(UTF_8)));
    }

    @Test
    void eachTypeOfInputShowsItsValue() {
        open(Html.string(Elements.each(
                FIELDS, field -> tag("input", Map.of("type", field.type(), "value", field.value())))));

        assertThat(browser.executeScript("return [...document.querySelectorAll('input')].map(field => field.value)"))
                .isEqualTo(FIELDS.stream().map(Field::shown).toList());
    }

    @Test
    void aPolicyRunsScriptsAndStylesOnlyWithTheRenderersNonce() {
        Element<Html> page = tag(
                "head",
                Map.of(),
                tag("meta", Map.of("http-equiv", "content-security-policy", "content", "default-src 'nonce-YWJj'")),
                tag("title", Map.of(), "blocked"),
                tag("style", Map.of(), Trusted.of("html { z-index: 7 }")),
                tag("script", Map.of(), Trusted.of("document.title = "), Html.json("ran </script>")));
        String state = "return document.title + ' ' + getComputedStyle(document.documentElement).zIndex";

        open(Html.string(page));
        assertThat(browser.executeScript(state)).isEqualTo("blocked auto");

        open(Html.strict().withNonce("YWJj").string(page));
        assertThat(browser.executeScript(state)).isEqualTo("ran </script> 7");
    }
}
