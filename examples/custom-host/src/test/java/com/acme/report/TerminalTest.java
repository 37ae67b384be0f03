package com.acme.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.acme.terminal.Tags;
import com.acme.terminal.Terminal;
import dev.jsx4j.MarkupException;
import dev.jsx4j.testkit.Templates;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private final Templates<Terminal> templates = Templates.of(Terminal.class);

    @Test
    void aTemplateRenders() {
        assertEquals("""
                \033[4mTests of rocket\033[24m
                [#######...] \033[1m3\033[22m passed
                1. \033[31mlands\033[39m
                """, Terminal.text(new BuildReport("rocket", 3, List.of("lands"))));
    }

    @Test
    void factoriesGiveWhatMarkupDoes() {
        assertEquals(
                templates.render("<line><color name=\"blue\">sky</color></line>"),
                Terminal.text(Tags.line().with(Tags.color(Tags.ColorName.BLUE).with("sky"))));
    }

    @Test
    void dataCannotControlTheTerminal() {
        assertEquals(" [2J ok\n", Terminal.text(Tags.line().with("\033[2J\nok")));
    }

    @Test
    void theSchemaIsCheckedAtCompileTime() {
        templates.assertAccepted("<screen><line/></screen>");
        templates.assertRefused("<div/>", "unknown-element");
        templates.assertRefused("<screen><line/><heading>Late</heading></screen>", "child-order");
        templates.assertRefused("<color name=\"mauve\"/>", "invalid-value");
    }

    @Test
    void theRuleChecksLiteralsAtCompileTimeAndDataAtRenderTime() {
        templates.assertRefused("<progress done={3} total={2}/>", "past-total");
        MarkupException refusal = assertThrows(MarkupException.class, () -> Terminal.text(Tags.progress(3, 2)));
        assertEquals("past-total", refusal.problems().get(0).code());
    }
}
