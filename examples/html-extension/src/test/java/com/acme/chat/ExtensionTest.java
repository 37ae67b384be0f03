package com.acme.chat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jsx4j.html.Html;
import dev.jsx4j.html.Tags;
import dev.jsx4j.testkit.Templates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionTest {
    private final Templates<Html> templates = Templates.of(Html.class);

    @Test
    void addedNamesAreRendered() {
        assertEquals("""
                <form x-data="{text: ''}" hx-post="/rooms/7" hx-on::after-request="this.reset()">\
                <input name="text" x-model="text" @keyup.enter="text = ''" :class="{empty: !text}">\
                <button class="fancy warm" type="submit" :disabled="!text" disabled>\
                Send <emote face=":)"></emote></button>\
                </form>""", Html.string(new Composer(7)));
    }

    @Test
    void addedNamesAreChecked() {
        templates.assertAccepted("<p hx-get=\"/more\" x-cloak><emote face=\":)\"/></p>");
        templates.assertRefused("<emote face=\":|\"/>", "invalid-value");
        templates.assertRefused("<ul><emote face=\":)\"/></ul>", "misplaced-element");
        templates.assertRefused("<p hx-gte=\"/more\"/>", "unknown-attribute");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hx-on::after-request", "hx-vals", "x-data", "@keyup.enter", ":class"})
    void scriptTakesNoData(String attribute) {
        templates.assertRefused("<p " + attribute + "={System.getenv(\"INPUT\")}/>", "untrusted-value");
    }

    @Test
    void factoriesReachAddedAttributesByName() {
        assertEquals("<p hx-get=\"/more\"></p>", Html.string(Tags.p().withAttribute("hx-get", "/more")));
    }
}
