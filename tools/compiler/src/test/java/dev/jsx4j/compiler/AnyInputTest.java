package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.syntax.ParserContract;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

class AnyInputTest {
    private static final List<String> PIECES = List.of(
            "<", ">", "</", "/>", "{", "}", "(", ")", "\"", "'", "\"\"\"", "=", " ", "\n", "\r", "para", "gap", "Card",
            "<para>", "</para>", "<gap>", "<>", "</>", "<Card ", " id=", " title=", "{...", "/*", "*/", "//", "<!--",
            "&#", "&amp;", ";", ",", "?", ":", "->", "&&", "yield ", "return ", "ok", "null", "\\", "\u00A0", "“",
            "\uD83D", "1");
    private static final String VALID = """
            <memo id="a">{ok ? <Card title={"t" + 1} {...Map.of()}>b &amp; <gap/></Card> : "c"}
            <list>{each(List.of(1), i -> <item>{i}</item>)}</list><knob onTurn={s -> {}} locked/></memo>""";
    private static final String MEMBERS = """
            static boolean ok;
            record Card(String title, Element<Memo> children) implements Component<Memo> {
                public Element<Memo> render() { return children; }
            }""";

    @Provide
    Arbitrary<String> soup() {
        return Arbitraries.of(PIECES).list().ofMaxSize(25).map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<String> edited() {
        return Combinators.combine(
                        Arbitraries.integers()
                                .between(0, VALID.length())
                                .withDistribution(RandomDistribution.uniform()),
                        Arbitraries.integers().between(0, 6),
                        Arbitraries.of(PIECES).injectNull(0.3))
                .as((at, removed, added) -> VALID.substring(0, at)
                        + (added == null ? "" : added)
                        + VALID.substring(Math.min(VALID.length(), at + removed)));
    }

    @Property(seed = "1", tries = 2000)
    void anyTextParsesToAWellFormedTree(@ForAll("soup") String text) {
        ParserContract.check("x = <" + text);
        ParserContract.check(text);
    }

    @Property(seed = "2", tries = 40)
    void anyTextGivesDiagnosticsOrClasses(@ForAll("soup") String text) {
        check("<para" + text);
    }

    @Property(seed = "3", tries = 80)
    void anyEditOfATemplateGivesDiagnosticsOrClasses(@ForAll("edited") String markup) {
        check(markup);
    }

    private static void check(String markup) {
        Compilation compilation =
                Page.COMPILER.compile(List.of(Page.of(markup).with(MEMBERS).source()));
        assertThat(compilation.hasErrors()).isEqualTo(compilation.classes().isEmpty());
        assertThat(compilation.diagnostics()).allSatisfy(diagnostic -> {
            assertThat(diagnostic.problem().code()).isNotEqualTo(CompilerCodes.COMPILER_FAILURE);
            assertThat(diagnostic.problem().location().line()).isPositive();
            assertThat(diagnostic.messageWithAdvice()).doesNotContain("$jsx4j", "CallV1", "TemplateV1");
        });
    }
}
