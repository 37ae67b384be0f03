package dev.jsx4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import org.junit.jupiter.api.Test;

class TemplatesTest {
    private final Templates<Memo> templates = Templates.of(Memo.class);

    @Test
    void anExpressionIsCompiledAndRendered() {
        assertThat(templates.render("<memo>{each(List.of(1, 2), n -> <para>{n}</para>)}</memo>"))
                .isEqualTo("memo[para[1], para[2]]");
    }

    @Test
    void aWholeFileIsCheckedButHasNoValue() {
        String file = """
                import dev.jsx4j.Component;
                import dev.jsx4j.Element;
                import dev.jsx4j.testkit.Memo;

                public record Note(String text) implements Component<Memo> {
                    public Element<Memo> render() {
                        return <para>{text}</para>;
                    }
                }
                """;
        templates.assertAccepted(file);
        templates.assertRefused(file.replace("para", "div"), "unknown-element");
        assertThatThrownBy(() -> templates.element(file))
                .hasMessage("Only a markup expression has a value, not: " + file);
    }

    @Test
    void aRefusalGivesItsProblemAtTheTemplatesLine() {
        Problem problem = templates.assertRefused("<memo>\n  <div/>\n</memo>", "unknown-element");
        assertThat(problem.location().line()).isEqualTo(2);
    }

    @Test
    void whatOnlyDataDecidesIsRefusedByTheRender() {
        String markup = "<memo>{each(List.<String>of(), text -> <para>{text}</para>)}</memo>";
        assertThatThrownBy(() -> templates.render(markup))
                .isInstanceOf(MarkupException.class)
                .hasMessageContaining("[missing-child]");
    }

    @Test
    void anUnexpectedRefusalFails() {
        assertThatThrownBy(() -> templates.assertAccepted("<memo/>"))
                .isInstanceOf(AssertionError.class)
                .hasMessage("""
                        Expected this template to be accepted:
                          <memo/>
                        but it was refused:
                          line 1: <memo> needs <para> [missing-child]""");
    }

    @Test
    void anUnexpectedAcceptanceFails() {
        assertThatThrownBy(() -> templates.assertRefused("<para/>", "unknown-element"))
                .isInstanceOf(AssertionError.class)
                .hasMessage("""
                        Expected this template to be refused with unknown-element:
                          <para/>
                        but it was accepted.""");
    }

    @Test
    void aSecondFaultCannotHideBehindTheExpectedOne() {
        assertThatThrownBy(() -> templates.assertRefused("<memo><para wide/><div/></memo>", "unknown-element"))
                .hasMessageContaining("[unknown-attribute]");
    }
}
