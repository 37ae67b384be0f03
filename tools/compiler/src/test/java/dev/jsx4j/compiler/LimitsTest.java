package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.MarkupException;
import dev.jsx4j.compiler.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Surefire runs these with the heap of 512 MB that the limits are stated for. */
class LimitsTest {
    private static final String TOO_MANY_HOLES =
            "too-many-holes: this has more holes than one JVM method can take; split it."
                    + " Move parts into other methods or components, or repeat a part with each(...).";

    private static Page page(String markup) {
        return Page.of(markup).with("""
                static String v = "x"; static boolean ok = true;
                record Box(Element<Memo> children) implements Component<Memo> {
                    public Element<Memo> render() { return children; }
                }""");
    }

    private static String nested(String open, int depth, String close) {
        return open.repeat(depth) + "v" + close.repeat(depth);
    }

    @Test
    void markupNests512Deep() {
        assertThat(page(nested("<memo>", 512, "</memo>")).render()).isEqualTo(nested("memo(", 512, ")"));
    }

    @ParameterizedTest
    @ValueSource(ints = {513, 50_000})
    void deeperMarkupIsOneError(int depth) {
        assertThat(page(nested("<memo>", depth, "</memo>")).errors())
                .isEqualTo(
                        "2:3074 too-deep: this markup is nested more than 512 deep. Put the pieces side by side, as in a list.");
    }

    /** With the plainest Java for these, javac would need 2 to the power of 100 steps. */
    @Test
    void branchesAndComponentsNestDeeply() {
        assertThat(page(nested("<>{ok ? ", 100, " : null}</>")).render()).isEqualTo("x");
        assertThat(page(nested("<Box>", 100, "</Box>")).render()).isEqualTo("v");
    }

    @Test
    void javaThatIsTooDeepForJavacIsAnErrorInItsOwnFileAlone() {
        SourceFile deep = SourceFile.of("Deep.jvx", "class Deep { int v = " + nested("(", 2_000_000, ")") + "; }");
        assertThat(Page.errors(Page.COMPILER.check(List.of(deep, page("<link/>").source()))))
                .isEqualTo("""
                1:1 too-deep: this file's Java is nested too deep for javac. Split it up.
                2:2 missing-attribute: <link> needs the attribute 'to'""");
    }

    @Test
    void literalsMayBeLongerThanAClassFilesStrings() {
        String euros = "€".repeat(30_000);
        assertThat(page("<para id=\"" + euros + "\">{1}" + euros + "<Memo.Stamp text=\"" + euros + "\"/></para>")
                        .render())
                .isEqualTo("para[id=" + euros + "](1" + euros + euros + "/)");
    }

    @Test
    void oneExpressionTakesThousandsOfHolesAndShapes() {
        assertThat(page("<>" + "{v}".repeat(2000) + "{ok ? <gap/> : null}".repeat(1200) + "</>")
                        .render())
                .isEqualTo("x".repeat(2000) + "gap()".repeat(1200));
    }

    @Test
    void holesThatOutgrowAMethodAreFoundByAMereCheck() {
        assertThat(page("<para>" + "{v.trim()}".repeat(7000) + "</para>").errors())
                .isEqualTo("2:2 " + TOO_MANY_HOLES);
    }

    @Test
    void absurdlyManyHolesAreRefusedByTheParser() {
        assertThat(page("<para>" + "{v}".repeat(1_000_000) + "</para>").errors())
                .isEqualTo("2:33007 " + TOO_MANY_HOLES);
    }

    @Test
    void soAreTooManyInOneFile() {
        Page page = page("List.of(" + ("<>" + "{v}".repeat(10_000) + "</>,\n").repeat(11) + ")");
        assertThat(page.errors())
                .isEqualTo(
                        "12:3 too-many-holes: this file has more than 100000 holes; split it. Move parts into other files, or repeat a part with each(...).");
    }

    @Test
    void aFloodOfSlipsEndsTheFile() {
        assertThat(page("<para>" + "a > ".repeat(100_000) + "</para>").errors()).hasLineCount(201);
    }

    @Test
    void aComponentThatRecursesWithoutEndIsNamed() {
        assertThatThrownBy(Page.of("<para><Page/></para>")::render)
                .isInstanceOf(MarkupException.class)
                .hasMessageContaining("the component Page");
    }
}
