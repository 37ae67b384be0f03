package dev.jsx4j.compiler.nesting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** {@code jsx4j:allow} holds in the checks that only the compiler, with its types, can make before a render. */
class AllowancesTest {
    private static final Program PROGRAM = new Program("""
            component Stress(Book.EmAttributes rest) -> <em {...rest}/>
            component Frame(E children) -> <box>{children}</box>
            component Late() -> <heading jsx4j:allow="child-order"/>
            record Flag(boolean odd) {}
            record Vouched(Optional<Trusted> odd) {}
            record Data(String odd) {}
            """);

    private static void assertJudged(String table) {
        assertThat(PROGRAM.judged(table)).isEqualTo(table);
    }

    @Test
    void aForwardedAttributeIsWaivedByItsTagOrByAnyTagAroundIt() {
        assertJudged("""
                <Stress odd="a"/> => unknown-attribute!
                <Stress odd="a" jsx4j:allow="unknown-attribute"/>
                <Stress tone="hot" jsx4j:allow="unknown-attribute"/> => invalid-value!
                <box jsx4j:allow="invalid-value unknown-attribute"><para><Stress odd="a" tone="hot"/></para></box>
                <box jsx4j:allow="unknown-attribute">{each(names, item -> <Stress odd="a"/>)}</box>
                <box jsx4j:allow="unknown-attribute"><Frame><Stress odd="a"/><em odd="a"/></Frame></box>
                <box><box jsx4j:allow="unknown-attribute"/><Stress odd="a"/></box> => unknown-attribute!
                """);
    }

    @Test
    void aLiteralBranchIsWaived() {
        assertJudged("""
                <em tone={flag ? "warm" : "hot"}/> => invalid-value!
                <em tone={flag ? "warm" : "hot"} jsx4j:allow="invalid-value"/>
                <box jsx4j:allow="invalid-value"><em tone={flag ? "warm" : "hot"}/></box>
                <Stress tone={flag ? "warm" : "hot"} jsx4j:allow="invalid-value"/>
                """);
    }

    @Test
    void aFieldOfASpreadRecordIsWaived() {
        assertJudged("""
                <em {...new Flag(flag)}/> => unknown-attribute!
                <em {...new Flag(flag)} jsx4j:allow="unknown-attribute"/>
                <box jsx4j:allow="unknown-attribute"><Stress {...new Vouched(Optional.empty())}/></box>
                """);
    }

    @Test
    void aChildWaivesTheOrderOrCountThatItBreaks() {
        assertJudged("""
                <chapter><heading/><heading jsx4j:allow="child-order"/></chapter>
                <chapter><heading/><Late/>{<heading/>}</chapter>
                <chapter><Late/><heading/></chapter> => child-order
                <shelf><item/><item/><item jsx4j:allow="too-many-children"/></shelf>
                <shelf><item/><item/>{<item jsx4j:allow="child-order"/>}</shelf> => too-many-children
                """);
    }

    @Test
    void anAllowedUnknownAttributeStillTakesNoData() {
        assertJudged("""
                <Stress odd={name} jsx4j:allow="unknown-attribute"/> => untrusted-value!
                <em {...new Data(name)} jsx4j:allow="unknown-attribute"/> => untrusted-value!
                <box jsx4j:allow="unknown-attribute"><Stress {...new Data(name)}/></box> => untrusted-value!
                """);
    }
}
