package app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jsx4j.html.Html;
import dev.jsx4j.slack.Slack;
import org.junit.jupiter.api.Test;

class TwoHostsTest {
    @Test
    void eachFileGetsItsOwnHost() {
        assertTrue(Html.string(new Page()).startsWith("<div><i>"));
        assertTrue(Slack.json(new Notice()).contains("_tea_"));
    }

    @Test
    void templatesAreReadInTheProjectsEncoding() {
        assertEquals("<div><i>caf\u00e9 cr\u00e8me \u20ac</i></div>", Html.string(new Page()));
    }
}
