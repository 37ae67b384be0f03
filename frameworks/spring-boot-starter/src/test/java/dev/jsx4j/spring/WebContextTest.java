package dev.jsx4j.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.html.Html;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.mock.web.MockHttpServletRequest;

class WebContextTest {
    private static final String ADA = "Basic " + Base64.getEncoder().encodeToString("ada:secret".getBytes(UTF_8));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/who",
                "/who/forward",
                "/who/callable",
                "/who/future",
                "/who/carried",
                "/who/failed",
                "/api/put-only"
            })
    void aComponentSeesItsOwnRequestWhereverItIsMade(String path) throws Exception {
        assertThat(new RunningShop()
                        .get(path, "Authorization", ADA, "Accept-Language", "de")
                        .body())
                .contains("<a href=\"/shop/cart\" lang=\"de\">Grüß dich, ada</a>");
        assertThat(new RunningShop().get(path).body()).contains("<a href=\"/shop/cart\" lang=\"en\">Hello guest</a>");
    }

    @Test
    void aPageWithNoFormStartsNoSession() throws Exception {
        assertThat(new RunningShop().get("/who").headers().allValues("Set-Cookie"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"/cart, /cart", "cart, /cart", "/, /", "//example.com, /example.com", "/\\example.com, /example.com"})
    void aUrlStaysInTheApplication(String path, String url) {
        assertThat(contextOf(new MockHttpServletRequest()).url(path)).isEqualTo(url);
    }

    @Test
    void withoutSpringSecuritysFiltersTheUserIsTheContainersAndThereIsNoToken() {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setUserPrincipal(() -> "kim");

        assertThat(contextOf(request).user().orElseThrow().getName()).isEqualTo("kim");
        assertThat(Html.string(WebContext.KEY.with(contextOf(request), CsrfInput::new)))
                .isEmpty();
    }

    private static WebContext contextOf(MockHttpServletRequest request) {
        return WebContext.of(request, new StaticMessageSource());
    }
}
