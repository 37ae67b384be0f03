package dev.jsx4j.extensions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.Elements;
import dev.jsx4j.html.Html;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.testkit.Templates;
import dev.jsx4j.tooling.Vocabulary;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlpineTest {
    private final Templates<Html> templates = Templates.of(Html.class);

    @Test
    void theSchemaFileIsValid() {
        assertThatCode(Vocabulary.of(Schema.of(Html.class))::validate).doesNotThrowAnyException();
    }

    @Test
    void directivesShorthandsAndModifiersAreTaken() {
        templates.assertAccepted("""
                <div x-data x-init="go()" x-effect="log(n)" x-id="['a']" x-cloak x-modelable="n" x-bind="panel">
                    <p x-show.important="open" x-transition.duration.500ms x-text="n" x-ref="note"/>
                    <p x-html="n" x-transition:enter-start="opacity-0" x-transition:leave.scale.80 x-ignore.self/>
                    <input x-model.lazy.debounce.500ms="n" @keyup.shift.page-down="go()" x-mask="99/99"/>
                    <a @click.outside.prevent="go()" x-on:my-event.window.camel="go()" @htmx:after-swap.stop/>
                    <ul><template x-for="n in all" :key="n"><li :class="{on: n}" x-bind:title="n"/></template></ul>
                    <template x-if="open"><b x-collapse.min.50px x-intersect.once="go()" x-trap.inert="open"/></template>
                    <template x-teleport="body"><svg :view-box.camel="box"/></template>
                </div>""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x-shwo", "@click.prevnet", "x-model.lazzy", "x-transition:entre", "x-for", "x-if"})
    void aWrongNameIsRefused(String name) {
        templates.assertRefused("<div " + name + "=\"a\"/>", "unknown-attribute");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<img :src=\"url\" :alt=\"name\"/>",
                "<img x-bind:src=\"url\" alt=\"\"/>",
                "<a :href=\"url\" target=\"_blank\">a</a>",
                "<input :type=\"kind\" checked/>",
                "<meter :value=\"n\"/>",
                "<div role=\"checkbox\" :aria-checked=\"on\"/>",
                "<select><option x-text=\"name\"/></select>"
            })
    void aBindingStandsInForWhatItSets(String markup) {
        assertThat(templates.render(markup)).isNotEmpty();
    }

    @Test
    void aBindingStandsInForNoOtherAttribute() {
        templates.assertRefused("<img :src=\"url\" :class=\"name\"/>", "missing-attribute");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x-data", "x-text", "x-show.important", "x-bind:id", ":class", "@click", "x-on:click.stop"})
    void scriptTakesNoData(String name) {
        assertTakesNoData("div", name);
        assertTakesNoData("my-widget", name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"X-INIT", "x-init.any", "@click.any", ":a.b", "x-own-directive"})
    void aCustomElementTakesNoDataWhereAlpineMightRunIt(String name) {
        assertTakesNoData("my-widget", name);
    }

    private static void assertTakesNoData(String tag, String name) {
        assertThatThrownBy(() -> Html.string(Elements.create(Html.class, tag, Map.of(name, "go()"))))
                .hasMessageContaining("[untrusted-value]");
    }
}
