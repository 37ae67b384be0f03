package dev.jsx4j;

import static dev.jsx4j.memo.Templates.memo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.jsx4j.memo.Memo;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QueryTest {
    private static final Component<Memo> TEA =
            () -> memo("<item price={} ...>{}</item>", 2, Map.of("hot", true), "tea");

    private static final Element<Memo> PAGE = memo(
            "<memo name='m'><menu>{}<item price=3 hot={} due={}>milk <loud>{}</loud></item></menu></memo>",
            TEA,
            false,
            DayOfWeek.MONDAY,
            List.of("<&>", 1));

    @Test
    void anElementShowsItsMarkupEvenIfItsHostWouldRefuseIt() {
        assertThat(PAGE)
                .hasToString(
                        "<memo name=\"m\"><menu><item price={2} hot>tea</item>"
                                + "<item price={3} hot={false} due=\"MONDAY\">milk <loud>&lt;&amp;&gt;1</loud></item></menu></memo>");
        assertThat(Elements.fragment("a", memo("<gap/>"))).hasToString("<>a<gap/></>");
        assertThat(Elements.fragment()).hasToString("<></>");
    }

    @Test
    void findsByTagAndAttributeThroughComponents() {
        Query page = Query.of(PAGE);

        assertThat(page.find("item").texts()).containsExactly("tea", "milk <&>1");
        assertThat(page.find("memo").count()).isOne();
        assertThat(page.findByAttribute("hot").text()).isEqualTo("tea");
        assertThat(page.find("menu").findByAttribute("price", "3").attribute("due"))
                .isEqualTo("MONDAY");
        assertThat(page.find("item").all()).map(item -> item.attribute("price")).containsExactly(2, 3);
        assertThat(page.attribute("name")).isEqualTo("m");
        assertThat(page.find("loud").attribute("name")).isNull();
    }

    @Test
    void findsATagOnceThoughSeveralMatchesStandAroundIt() {
        Query nested = Query.of(memo("<loud><loud><gap/></loud></loud>"));

        assertThat(nested.find("loud").find("gap").count()).isOne();
        assertThat(nested.find("loud").find("loud").count()).isOne();
    }

    @Test
    void askingForTheOnlyMatchSaysWhatWasFoundAndShowsTheElement() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Query.of(memo("<para>a</para>")).find("item").text())
                .withMessage(
                        "Expected one match for <item> in the element, but found 0. The element is <para>a</para>");
    }
}
