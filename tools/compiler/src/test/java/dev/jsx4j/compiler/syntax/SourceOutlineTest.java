package dev.jsx4j.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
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

    @Test
    void unwantedMethodsAndRecordComponentsAreLeftOut() {
        String text = """
                import a.Order; import a.Size;
                @Named("page") record Page(Order order) {
                    static final String ID = id(() -> {}) + id(2);
                    Page(int n) { this(null); }
                    @a.Named(ID) static Object Badge(Size size) { return null; }
                    @Named(ID) abstract Order order();
                    record Card(int n) { public int n() { return n; } }
                    enum Tone { WARM(1), COLD(2); }
                }
                """;
        Code code = ParsedTemplate.parse(text, tag -> false).code();

        assertThat(SourceOutline.of(text, code, Set.of("Badge", "Card")::contains)
                        .java())
                .isEqualTo(
                        "import a.Size; @Named(\"page\") record Page() { static final String ID = id(() -> {}) + id(2);"
                                + " @a.Named(ID) static Object Badge(Size size) {} record Card(int n) { public int n() {} }"
                                + " enum Tone { WARM(1), COLD(2); } }");
    }
}
