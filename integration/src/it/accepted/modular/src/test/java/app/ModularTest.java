package app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jsx4j.html.Html;
import dev.jsx4j.slack.Slack;
import org.junit.jupiter.api.Test;

class ModularTest {
    @Test
    void rendersOnTheModulePath() {
        assertEquals("app", Page.class.getModule().getName());
        assertEquals("dev.jsx4j.html", Html.class.getModule().getName());
        assertEquals("<div title=\"Ada\">Hello Ada</div>", Html.string(new Page("Ada")));
        assertTrue(Slack.json(new Notice("Ada")).contains("Hello Ada"));
    }
}
