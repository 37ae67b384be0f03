package dev.jsx4j.compiler.nesting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HoldsTest {
    private static void assertFindings(String members, String table) {
        assertThat(new Program(members).judged(table)).isEqualTo(table);
    }

    @Test
    void whatIsGivenMustMatch() {
        assertFindings("""
                component Steps(@Holds("item+") E children) -> <list>{children}</list>
                component Part(@Holds("heading @block{1,2}") E children) -> <chapter>{children}</chapter>
                component Side(@Holds("heading") @Nullable E title) -> <box/>
                component Many(@Holds("item{2}") List<E> children) -> <list>{children}</list>
                component Own(@Holds("x-one*") E children) -> <box>{children}</box>
                component Outer(E children) -> <Steps>{children}</Steps>
                component Item() -> <item/>
                component Card() -> <box/>
                interface Sink { void accept(@Holds("item*") E items); }
                static Sink sink;
                static E unknown;
                @Holds("item") static E slot = <item/>;
                """, """
                <Steps><item/><Item/>{unknown}</Steps>
                <Steps>{each(names, s -> <item/>)}</Steps>
                <Steps><box/></Steps> => misplaced-element!
                <Steps><item/><Card/></Steps> => misplaced-element!
                <Steps>words</Steps> => misplaced-text!
                <Steps children={<></>}/> => missing-child!
                <Steps>{flag ? <item/> : null}</Steps> => missing-child!
                <Part><heading/><box/><para/></Part>
                <Part><box/></Part> => child-order!
                <Part><heading/><box/><box/><Card/></Part> => child-order!
                <box><Side/><Side title={flag ? <heading/> : null}/></box>
                <Side title={<box/>}/> => misplaced-element!
                <Own><x-one/><x-two/></Own> => misplaced-element!
                <Many><item/></Many> => missing-child!
                <Outer><box/></Outer> => misplaced-element!
                <Outer children={<></>}/> => missing-child!
                (Runnable) () -> sink.accept(<box/>) => misplaced-element!
                slot = <box/> => misplaced-element!
                """);
    }

    @Test
    void whatIsReceivedCountsAsItsModel() {
        assertFindings("""
                interface Parts { @Holds("item*") E items(); @Holds("item{3}") E three(); @Holds("(@inline | #text)*") E line(); @Holds("@block+") E blocks(); @Holds("link") E link(); }
                interface More extends Parts { E items(); }
                record Row(@Holds("item") E cell) {}
                component Steps(@Holds("item+") E children) -> <list>{children}</list>
                component Chapter(E children) -> <chapter>{children}</chapter>
                static Parts parts; static More more; static Row row;
                @Holds("item") static E field;
                @Holds("item") static E known() { return <item/>; }
                """, """
                <box><list>{parts.items()}</list><shelf>{parts.items()}</shelf><para>{parts.line()}</para></box>
                <para>{parts.items()}</para> => misplaced-element!
                <para>{more.items()}{row.cell()}{field}</para> => misplaced-element! misplaced-element! misplaced-element!
                <para>{known()}</para> => misplaced-element!
                <para>{parts.blocks()}</para> => misplaced-element!
                <link>{parts.line()}</link>
                <link><em>{parts.link()}</em></link> => forbidden-descendant!
                <shelf>{parts.three()}</shelf> => too-many-children!
                <Chapter>{parts.blocks()}</Chapter> => child-order!
                <Steps>{parts.items()}</Steps>
                <Steps>{parts.blocks()}</Steps> => misplaced-element!
                """);
    }

    @Test
    void aBodyIsHeldToItsOwnDeclarations() {
        Program program = new Program("""
                @Holds("item") E one(boolean b) { if (b) { return <item/>; } return <><item/><item/></>; }
                interface Rows { @Holds("item*") E get(); }
                class Own implements Rows { public E get() { return <box/>; } }
                Rows lambda = () -> <para/>;
                component Lead(@Holds("item*") E children) -> <para>{children}</para>
                @Holds("para") E field = <box/>;
                """);

        assertThat(program.report("<Lead><item/></Lead>")).isEqualTo("""
                2 error: <item> cannot come at this point in the result of one() [child-order]
                4 error: <box> cannot stand in the result of get(), which holds "item*" [misplaced-element]
                5 error: <para> cannot stand in the result of get(), which holds "item*" [misplaced-element]
                6 error: 'children' is declared to hold <item>, which cannot stand in <para> [misplaced-element]
                7 error: <box> cannot stand in 'field', which holds "para" [misplaced-element]
                8 warning: <item> cannot stand in <para>, where <Lead> puts its children (Page.jvx:6) [misplaced-element]""");
    }

    @Test
    void aWrongModelIsAnErrorWithAHint() {
        Program program = new Program("""
                component Steps(@Holds("itme+") E children) -> <list>{children}</list>
                @Holds("@blok*") E category;
                @Holds("(item") E broken;
                @Holds("item") String text;
                """);

        assertThat(Program.COMPILER
                        .check(List.of(program.source(List.of("<Steps><item/></Steps>"))))
                        .diagnostics())
                .allMatch(found -> found.isError() && found.excerpt().contains("^^^^^^^^^^^^^"))
                .map(found -> found.problem().code() + ": " + found.messageWithAdvice())
                .containsExactly(
                        "unknown-element: 'itme' in @Holds is not a book element. Did you mean 'item'?",
                        "unknown-element: '@blok' in @Holds is not a book category. Did you mean '@block'?",
                        "invalid-holds: \"(item\" is not a content model: it ends too soon."
                                + " Write tags, @categories and #text, joined as in \"a b? (c | d)* e{1,3}\".",
                        "invalid-holds: @Holds is on something that cannot hold elements."
                                + " Put it on an Element, or on a list or an Optional of them.");
    }
}
