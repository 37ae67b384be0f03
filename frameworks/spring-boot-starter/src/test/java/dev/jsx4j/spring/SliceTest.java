package dev.jsx4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import com.acme.shop.Pages;
import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(controllers = Pages.class, properties = "jsx4j.html.strict=true")
@AutoConfigureMockMvc(addFilters = false)
@ContextConfiguration(classes = Pages.class)
class SliceTest {
    @Autowired
    MockMvc mvc;

    @AfterEach
    void noContextIsLeftOnTheThread() {
        assertThat(WebContext.KEY.find()).isEmpty();
    }

    @Test
    void aSliceHasTheStarter() throws Exception {
        mvc.perform(get("/who")).andExpect(content().string("<p><a href=\"/cart\" lang=\"en\">Hello guest</a></p>"));
    }

    @Test
    void anAsyncResultIsMadeInTheContext() throws Exception {
        assertThat(mvc.perform(get("/who/callable")).andReturn().getAsyncResult(60_000))
                .isInstanceOf(Element.class);
    }

    @Test
    void thePropertyMakesAFlawedPageFail() {
        assertThatThrownBy(() -> mvc.perform(get("/flawed")))
                .rootCause()
                .isInstanceOf(MarkupException.class)
                .hasMessageContaining("twice");
    }
}
