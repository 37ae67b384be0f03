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
                <form chat-send="/rooms/7" chat-on:sent="this.reset()">\
                <input name="text">\
                <button class="fancy warm" type="submit" chat-mode="whisper" disabled>\
                Send <emote face=":)"></emote></button>\
                </form>""", Html.string(new Composer(7)));
    }

    @Test
    void addedNamesAreChecked() {
        templates.assertAccepted("<p chat-send=\"/more\"><emote face=\":)\"/></p>");
        templates.assertRefused("<emote face=\":|\"/>", "invalid-value");
        templates.assertRefused("<ul><emote face=\":)\"/></ul>", "misplaced-element");
        templates.assertRefused("<p chat-sned=\"/more\"/>", "unknown-attribute");
    }

    @ParameterizedTest
    @ValueSource(strings = {"chat-on:sent", "data-chat-on:sent"})
    void scriptTakesNoData(String attribute) {
        templates.assertRefused("<p " + attribute + "={System.getenv(\"INPUT\")}/>", "untrusted-value");
    }

    @Test
    void factoriesReachAddedAttributesByName() {
        assertEquals("<p chat-send=\"/more\"></p>", Html.string(Tags.p().withAttribute("chat-send", "/more")));
    }
}
