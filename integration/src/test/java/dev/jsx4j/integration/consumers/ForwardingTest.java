package dev.jsx4j.integration.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Problem;
import dev.jsx4j.html.Html;
import dev.jsx4j.testkit.Templates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forwards a real host's attributes through their generated type. */
class ForwardingTest {
    private static final int LINE_OF_CALL = 11;

    private final Templates<Html> templates = Templates.of(Html.class);

    @Test
    void aComponentTakesTheElementsAttributesBesideItsOwn() {
        templates.assertAccepted(callWith("tone=\"warm\" type=\"submit\" disabled data-id={data} onclick=\"go()\""));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            tone="warm" href="/x" => unknown-attribute
            tone="warm" type="sumbit" => invalid-value
            tone="warm" onclick={data} => untrusted-value
            type="submit" => missing-attribute
            """)
    void theyAreCheckedAtTheCallSite(String attributes, String code) {
        Problem problem = templates.assertRefused(callWith(attributes), code);
        assertThat(problem.location().line()).isEqualTo(LINE_OF_CALL);
    }

    private static String callWith(String attributes) {
        return """
                import dev.jsx4j.Component;
                import dev.jsx4j.Element;
                import dev.jsx4j.html.Html;
                import dev.jsx4j.html.Tags;

                record FancyButton(String tone, Tags.Button.Attributes rest) implements Component<Html> {
                    public Element<Html> render() {
                        return <button class={tone} {...rest}>Go</button>;
                    }
                    static Element<Html> use(String data) {
                        return <FancyButton %s/>;
                    }
                }
                """.formatted(attributes);
    }
}
