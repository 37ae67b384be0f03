package dev.jsx4j.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SourceOutlineTest {
    private static SourceOutline outline(String text) {
        return SourceOutline.of(text, ParsedTemplate.parse(text, tag -> false).code());
    }

    @Test
    void onlyWhatOtherFilesCanSeeIsLeft() {
        SourceOutline outline = outline("""
                package app;
                import a.Kept; import a.InBody; import b.*; import module java.base;
                /** A comment with { in it. */
                @Names({"a", "}"}) public record Page(Kept kept) {
                    static final int WIDTH = 1 << 2;
                    static final Object TYPE = Page.class, NOTE = <note>it's {"{"}</note>;
                    Object render() { class Local {} return <InBody>}</InBody>; }
                    enum Tone { WARM { }, COLD }
                }
                interface Second {}
                """);

        assertThat(outline.java())
                .isEqualTo("package app;import a.Kept;import b.*;import module java.base;"
                        + " @Names({\"a\", \"}\"}) public record Page(Kept kept) { static final int WIDTH = 1 << 2;"
                        + " static final Object TYPE = Page.class, NOTE =  null ; Object render() {}"
                        + " enum Tone { WARM {}, COLD } } interface Second {}");
        assertThat(outline.topLevelNames()).containsExactly("Page", "Second");
    }
}
