package dev.jsx4j.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnValuesTest {
    private static final String CARD = "<p>Zoë</p>";

    private final RunningShop shop = new RunningShop();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/component",
                "/markup",
                "/entity",
                "/object",
                "/callable",
                "/deferred",
                "/api/component",
                "/api/entity",
                "/api/future",
                "/api/missing"
            })
    void anElementIsHtmlWhateverIsAskedFor(String path) throws Exception {
        for (String accepted :
                List.of("text/html", "*/*", "application/json", "application/problem+json", "image/png")) {
            HttpResponse<String> response = shop.get(path, "Accept", accepted);

            assertThat(response.body()).as(accepted).isEqualTo(CARD);
            assertThat(response.statusCode()).isEqualTo(200);
            assertThat(typeOf(response)).isEqualTo("text/html;charset=UTF-8");
        }
    }

    @ParameterizedTest
    @CsvSource({"/picture, image/svg+xml", "/stream, text/vnd.turbo-stream.html", "/api/declared-json, text/html"})
    void theControllerMayChooseAnyTypeButJson(String path, String type) throws Exception {
        assertThat(typeOf(shop.get(path, "Accept", "*/*"))).isEqualTo(type + ";charset=UTF-8");
    }

    @Test
    void anElementInsideJsonIsRefused() throws Exception {
        HttpResponse<String> response = shop.get("/api/nested", "Accept", "application/json");

        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body()).doesNotContain("hunter2");
    }

    @Test
    void otherValuesAreStillSprings() throws Exception {
        assertThat(shop.get("/api/names", "Accept", "*/*").body()).isEqualTo("[\"Zoë\"]");
        assertThat(shop.get("/api/no-names", "Accept", "*/*").body()).isEqualTo("[]");
        assertThat(shop.get("/object?away=true")
                        .headers()
                        .firstValue("Location")
                        .orElseThrow())
                .endsWith("/shop/component");
    }

    @Test
    void statusAndHeadersAreKept() throws Exception {
        assertThat(shop.get("/created").statusCode()).isEqualTo(201);
        assertThat(shop.get("/entity").headers().firstValue("HX-Trigger")).hasValue("seen");
        assertThat(shop.get("/entity", "If-None-Match", "\"1\"").statusCode()).isEqualTo(304);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/fragments", "/list"})
    void severalFragmentsGoInOneResponse(String path) throws Exception {
        assertThat(shop.get(path).body()).isEqualTo("<li>Tea</li><span id=\"count\" hx-swap-oob=\"true\">1</span>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/nothing", "/api/no-cards"})
    void noElementIsAnEmptyResponse(String path) throws Exception {
        HttpResponse<String> response = shop.get(path, "Accept", "*/*");

        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.body()).isEmpty();
    }

    @Test
    void aFlawedPageIsServed() throws Exception {
        assertThat(shop.get("/flawed").body()).contains("<p id=\"twice\">Two</p>");
    }

    @Test
    void aFailureGivesTheErrorPageAndNothingOfTheOther() throws Exception {
        HttpResponse<String> response = shop.get("/broken");

        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body()).startsWith("<main><h1>Error 500</h1>").doesNotContain("Half a page");
        assertThat(response.headers().firstValue("HX-Trigger")).isEmpty();
    }

    @Test
    void onlyABrowserGetsTheErrorPage() throws Exception {
        HttpResponse<String> page = shop.get("/nowhere", "Accept-Language", "de");

        assertThat(page.statusCode()).isEqualTo(404);
        assertThat(page.body()).contains("Error 404", "Grüß dich");
        assertThat(shop.get("/nowhere", "Accept", "application/json").body()).contains("\"status\":404");
    }

    private static String typeOf(HttpResponse<String> response) {
        return response.headers().firstValue("Content-Type").orElseThrow();
    }
}
