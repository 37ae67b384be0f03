package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.result.Compilation;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarkupTest {
    private static Page page(String markup) {
        return Page.of(markup).with("static int n = 1; static String name = \"Ada\";");
    }

    @Test
    void elementsFragmentsAndCommentsMakeOneTree() {
        assertThat(page("<para>a<><strong>b</strong>{/* } <gap> */}</>{}<gap/>{ // }\n name }</para>")
                        .render())
                .isEqualTo("para(astrong(b)gap()Ada)");
    }

    @Test
    void tagsMayHoldSpaceAndComments() {
        assertThat(page("< para /* a */ id = 'x' // b\n><gap / ></ para\n>").render())
                .isEqualTo("para[id=x](gap())");
    }

    @Test
    void quotedAttributesDecodeEntitiesAndNothingElse() {
        assertThat(page("<para id=\"a &amp; {b}\\n\r\n c\" @key.up='say \"hi\"' :x-y=\"\"/>")
                        .render())
                .isEqualTo("para[id=a & {b}\\n\n c, @key.up=say \"hi\", :x-y=]()");
    }

    @Test
    void javaLiteralsInHolesMeanWhatTheyMeanInJava() {
        String holes = "{\"}{<gap>\\\\\"}{'}'}{'\"'}{\"\\u0041\\\\u0041\\101\"}{\"\"\"\n    a\n     b\\\n    c\"\"\"}";
        assertThat(page("<para>" + holes + "</para>").render()).isEqualTo("para(}{<gap>\\}\"A\\u0041Aa\n bc)");
    }

    @Test
    void textThatLooksLikeJavaStaysText() {
        assertThat(page("<para>\"); // \\u000a */ \\u0022 it's&#10;&#13;&#0;</para>")
                        .render())
                .isEqualTo("para(\"); // \\u000a */ \\u0022 it's\n\r\0)");
    }

    @Test
    void markupStartsWhereverAnExpressionDoes() {
        Page page = page("""
                Elements.fragment(FIELD, ARRAY, n > 0 ? <para>?</para> : <gap/>, n < 0 ? null : <para>:</para>,
                        (<para>(</para>), LAMBDA.get(),
                        switch (n) { case 1: yield <para id="y">yield</para>; default: yield <></>; })""").with("""
                        static final Element<Memo> FIELD = <para>=</para>;
                        static final Object[][] ARRAY = {{<para>array</para>}, {<gap/>}};
                        static final Supplier<Element<Memo>> LAMBDA = () -> <para>lambda</para>;""");
        assertThat(page.render())
                .isEqualTo("para(=)para(array)gap()para(?)para(:)para(()para(lambda)para[id=y](yield)");
    }

    @Test
    void anUnknownElementNamesTheSchemasAndWhatToDo() {
        assertThat(page("<box><strogn/></box>").errors()).isEqualTo("""
                2:2 unknown-element: <box> is not a memo element. Schemas on the classpath: memo. To group elements, use <memo>.
                2:7 unknown-element: <strogn> is not a memo element. Schemas on the classpath: memo. Did you mean 'strong'?""");
    }

    @Test
    void markupErrorsAndJavaErrorsAreAllReportedInOrder() {
        assertThat(page("<memo>\n{name.lenght()}<link id=x/>\n{nmae}</memo>").errors())
                .isEqualTo("""
                3:7 java-error: cannot find symbol 'lenght'. Did you mean 'length'?
                symbol:   method lenght()
                location: variable name of type java.lang.String
                3:17 missing-attribute: <link> needs the attribute 'to'
                3:25 attribute-quotes: the value of 'id' needs quotes. Write id="x", or put a Java value in braces.
                4:2 java-error: cannot find symbol 'nmae'. Did you mean 'name'?
                symbol:   variable nmae
                location: class Page""");
    }

    @Test
    void aJavaSyntaxErrorInAHoleIsOneErrorAtItsPlace() {
        assertThat(page("<para>\n{name +}\n</para>").errors())
                .isEqualTo("3:8 java-syntax: illegal start of expression");
    }

    @Test
    void aDiagnosticShowsItsLineWithCaretsThatFollowTabs() {
        Compilation compilation =
                Page.COMPILER.check(List.of(page("\t <box>x</box>").source()));
        assertThat(compilation.diagnostics().get(0)).hasToString("""
                Page.jvx:2:4: error: <box> is not a memo element [unknown-element]
                \t <box>x</box>;
                \t  ^^^
                  Schemas on the classpath: memo. To group elements, use <memo>.""");
    }

    @Test
    void aLongLineIsShownOnlyAroundTheFault() {
        String text = "x".repeat(5000);
        Compilation compilation = Page.COMPILER.check(
                List.of(page("<para>" + text + "<box/>" + text + "</para>").source()));
        assertThat(compilation.diagnostics().get(0).excerpt())
                .isEqualTo("..." + "x".repeat(99) + "<box/>" + "x".repeat(95) + "...\n" + " ".repeat(103) + "^^^");
    }
}
