package dev.jsx4j.compiler.nesting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Most of these programs have 2 to the 60th paths, so they end only if each source is worked out once for a place. */
class LargeProgramsTest {
    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    @Test
    void aLongChainIsFollowedAndShownWithoutItsMiddle() {
        Program chain = new Program(lines(400, i -> "static E e" + i + "() { return e" + (i + 1) + "(); }")
                + "static E e400() { return <box/>; }\n");

        assertThat(chain.report("<para>{e0()}</para>"))
                .isEqualTo("403 warning: e0() returns e1() (Page.jvx:2), which returns e2() (Page.jvx:3), which leads"
                        + " through 396 more to e399() (Page.jvx:400), which returns e400() (Page.jvx:401), which returns"
                        + " <box> (Page.jvx:402), which cannot stand in <para> [misplaced-element]");
    }

    @Test
    void sourcesThatEachUseTheNextTwiceAreWorkedOutOnce() {
        Program tree = new Program(lines(
                        60,
                        i ->
                                "static E e%d(int n, E c) { return <>{e%d(n + 1, c)}{n > %d ? e%2$d(n, <>{c}{c}</>) : null}</>; }"
                                        .formatted(i, i + 1, i))
                + "static E e60(int n, E c) { return <item><chapter>{c}</chapter></item>; }\n");

        assertThat(tree.judged("<shelf>{e0(n, <heading/>)}</shelf>\n<list>{e0(n, <item/>)}</list>"))
                .contains("</shelf> => child-order", "</list> => misplaced-element");
    }

    @Test
    void contentThatLandsTwiceAtEachLevelIsWalkedOnce() {
        Program twice = new Program("static E two(E c) { return <><em>{c}</em><link>{c}</link></>; }\n");

        assertThat(twice.report("two(".repeat(60) + "<box/>" + ")".repeat(60))).contains("<box> cannot stand in <em>");
    }

    @Test
    void localsThatEachUseTheLastTwiceAreReadOnce() {
        String locals =
                lines(60, i -> "var e%d = <>{e%d}{e%2$d}</>; boolean b%1$d = b%2$d || !b%2$d;".formatted(i + 1, i));
        Program program =
                new Program("static E all(boolean b0) { var e0 = <box/>;\n" + locals + "return b60 ? e60 : e59; }\n");

        assertThat(program.report("<para>{all(flag)}</para>")).contains("all() returns e60", "cannot stand in <para>");
    }

    @Test
    void strictMakesAWarningFail() {
        Program program = new Program("component Card() -> <box/>\n");
        try (TemplateCompiler compiler = Program.builder().strict(true).build()) {
            Compilation wrong = compiler.compile(List.of(program.source(List.of("<para><Card/></para>"))));
            Compilation right = compiler.compile(List.of(program.source(List.of("<box><Card/></box>"))));

            assertThat(Program.report(wrong)).startsWith("3 error: <Card> renders <box>");
            assertThat(wrong.classes()).isEmpty();
            assertThat(right.classes()).containsKey("Page");
        }
    }
}
