package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CapitalisedTagsTest {
    private static final String WRAP =
            "static Element<Memo> Wrap(Element<Memo> children) { return <memo>{children}</memo>; }";

    @Test
    void thatNameNoComponentAreTheHosts() {
        Page page = Page.of(
                "<Wrap><Call><Say loop={1 + 1}>hi</Say>{each(List.of(7), n -> <Number>{n}</Number>)}</Call></Wrap>");

        assertThat(page.with(WRAP).render()).isEqualTo("memo(Call(Say[loop=2](hi)Number(7)))");
    }

    @Test
    void loseToAComponentInScope() {
        String say = "static Element<Memo> Say(String words) { return <Number>{words}</Number>; }";

        assertThat(Page.of("<Call><Say words=\"a\"/></Call>").with(say).render())
                .isEqualTo("Call(Number(a))");
    }

    @Test
    void areCheckedAndGetHints() {
        assertThat(Page.of("<para><Say lop={1}/><Sya/><say/></para>").errors()).isEqualTo("""
                2:8 misplaced-element: <Say> cannot stand in <para>. Put it in <Call>. <para> takes inline elements or text.
                2:12 unknown-attribute: <Say> has no attribute 'lop'. Did you mean 'loop'?
                2:22 unknown-component: <Sya> names no component that is visible here. Did you mean 'Say'?
                2:28 unknown-element: <say> is not a memo element. Schemas on the classpath: memo. Did you mean 'Say'?""");
    }

    @Test
    void anAttributeTakesMarkupAndItIsCheckedInItsPlace() {
        assertThat(Page.of("<Call intro={<Say>a</Say>}/>").render()).isEqualTo("Call[intro=[Say(a)]]()");
        assertThat(Page.of("<><Call intro={<gap/>}/><Call intro={1 + 1}/></>").errors())
                .contains("2:17 misplaced-element: <gap> cannot stand in 'intro'", "2:38 misplaced-text");
    }
}
