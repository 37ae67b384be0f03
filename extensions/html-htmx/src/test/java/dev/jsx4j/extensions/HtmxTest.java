package dev.jsx4j.extensions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.Trusted;
import dev.jsx4j.html.Html;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.testkit.Templates;
import dev.jsx4j.tooling.Vocabulary;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmxTest {
    private static final String EVERY_ATTRIBUTE = """
            <form hx-get="" hx-post="/a" hx-put="/a" hx-patch="/a" hx-delete="/a/{id}" hx-boost="true" hx-confirm="Sure?"
                hx-disable hx-disabled-elt="find button" hx-disinherit="hx-target" hx-ext="sse, ws"
                hx-encoding="multipart/form-data" hx-headers='{"a": 1}' hx-history="false" hx-history-elt
                hx-include="[name='q']" hx-indicator="#busy" hx-inherit="*" hx-params="not a,b" hx-preserve
                hx-prompt="Why?" hx-push-url="true" hx-replace-url="/b" hx-request='"timeout": 100' hx-select="#a"
                hx-select-oob="#b:afterbegin" hx-swap="outerHTML" hx-swap-oob="beforeend:#list" hx-target="closest tr"
                hx-sync="closest form:queue last" hx-trigger="keyup[ctrlKey] changed delay:1s" hx-validate="true"
                hx-vals="js:{a: 1}" hx-vars="a:1" hx-on:click="go()" hx-on::after-request="go()" hx-on--load="go()"/>""";

    private final Templates<Html> templates = Templates.of(Html.class);

    @Test
    void theSchemaFileIsValid() {
        assertThatCode(Vocabulary.of(Schema.of(Html.class))::validate).doesNotThrowAnyException();
    }

    @Test
    void everyAttributeIsTakenInBothSpellings() {
        templates.assertAccepted(EVERY_ATTRIBUTE);
        templates.assertAccepted(EVERY_ATTRIBUTE.replace(" hx-", " data-hx-"));
    }

    @Test
    void thoseOfHtmxsOwnExtensionsAndPartialsAreTaken() {
        templates.assertAccepted("""
                <div sse-connect="/news" sse-swap="story" ws-connect="/chat" ws-send hx-target-404="#gone">
                    <hx-partial hx-target="#rows" hx-swap="beforeend"><tr><td>1</td></tr></hx-partial>
                </div>""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "innerHTML swap:1s settle:100ms",
                "beforeend scroll:bottom",
                "outerHTML show:#top:top focus-scroll:false",
                "show:none",
                "transition:true ignoreTitle:true",
                "morph:innerHTML"
            })
    void aSwapMayHaveModifiers(String swap) {
        assertThat(Html.string(element("div", "hx-swap", Trusted.of(swap)))).contains(swap);
    }

    @ParameterizedTest
    @CsvSource({
        "hx-swap, outer",
        "hx-swap, innerHTML swap:soon",
        "data-hx-swap, innerHTML scrol:top",
        "hx-swap-oob, false",
        "hx-boost, yes",
        "hx-sync, this:dorp",
        "hx-encoding, multipart",
        "hx-disinherit, target",
        "hx-target, ' '"
    })
    void aWrongValueIsRefused(String name, String value) {
        assertThatThrownBy(() -> Html.string(element("div", name, value))).hasMessageContaining("[invalid-value]");
    }

    @Test
    void aMisspellingGetsAHint() {
        assertThatThrownBy(() -> Html.string(element("div", "hx-swap", "outerHtml")))
                .hasMessageContaining("Did you mean 'outerHTML'?");
        assertThatThrownBy(() -> Html.string(element("div", "hx-taget", "#a")))
                .hasMessageContaining("Did you mean 'hx-target'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hx-get", "data-hx-post", "hx-push-url", "data-hx-replace-url", "sse-connect"})
    void anUnsafeUrlFromDataIsReplaced(String name) {
        assertThat(Html.string(element("div", name, "javascript:go()"))).contains("about:invalid");
    }

    @Test
    void aBooleanIsWrittenAsHtmxReadsIt() {
        assertThat(templates.render("<a hx-boost={false} hx-push-url hx-disable={false} hx-preserve/>"))
                .isEqualTo("<a hx-boost=\"false\" hx-push-url=\"true\" hx-preserve></a>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"on", "on:click", "on::load", "on-click", "vals", "vars", "headers", "request", "trigger"})
    void scriptTakesNoDataUnderAnySpelling(String name) {
        for (String prefix : new String[] {"hx-", "data-hx-"}) {
            assertTakesNoData("div", prefix + name);
            assertTakesNoData("my-widget", prefix + name);
        }
        assertTakesNoData("my-widget", "HX-" + name);
        assertTakesNoData("my-widget", "data-Hx-" + name);
    }

    @Test
    void dataCannotConfigureAMorph() {
        assertThat(Html.string(element("div", "hx-swap", "none"))).isEqualTo("<div hx-swap=\"none\"></div>");
        assertThatThrownBy(() -> Html.string(element("div", "hx-swap", "morph:go()")))
                .hasMessageContaining("[untrusted-value]");
    }

    @Test
    void dataReachesHxValsAsJson() {
        assertThat(Html.string(element("div", "hx-vals", Html.json(Map.of("id", 7)))))
                .isEqualTo("<div hx-vals=\"{&quot;id&quot;:7}\"></div>");
    }

    private static void assertTakesNoData(String tag, String name) {
        assertThatThrownBy(() -> Html.string(element(tag, name, "go()")), name)
                .hasMessageContaining("[untrusted-value]");
    }

    private static Element<Html> element(String tag, String name, Object value) {
        return Elements.create(Html.class, tag, Map.of(name, value));
    }
}
