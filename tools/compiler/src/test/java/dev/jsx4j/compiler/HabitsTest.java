package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HabitsTest {
    private static Page page(String markup) {
        return Page.of(markup).with("""
                static List<String> names = List.of("a"); static String name = "Ada"; static final int TWO = 2; static int n;
                static Map<String, Integer> ages = Map.of(); static String[] array = {};
                record Stars(short n, Optional<Byte> half) implements Component<Memo> {
                    public Element<Memo> render() { return <>{n}{half}</>; }
                }""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <list>{names.map(s -> <item>{s}</item>)}</list>          | 2:14 java-error: a List<String> has no method 'map'. Write each(names, item -> ...)
            <list>{array.map(s -> <item>{s}</item>).toList()}</list> | 2:14 java-error: a String[] has no method 'map'. Write each(array, item -> ...)
            <list>{names.forEach(s -> <item>{s}</item>)}</list>      | 2:14 hole-type: forEach returns nothing, so it makes no content. Write each(names, item -> ...)
            <list>{ages.forEach((k, v) -> <item>{k}</item>)}</list>  | 2:13 hole-type: forEach returns nothing, so it makes no content. Write each(ages, (key, value) -> ...)
            <list>{names.stream().forEach(System.out::println)}</list> | 2:23 hole-type: forEach returns nothing, so it makes no content. Write map in place of forEach: a stream can be content.
            <list>{IntStream.range(0, 2).forEach(i -> {})}</list>    | 2:30 hole-type: forEach returns nothing, so it makes no content. Write mapToObj in place of forEach
            """)
    void aLoopFromAnotherLanguageSaysToWriteEach(String markup, String error) {
        assertThat(page(markup).errors()).startsWith(error).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<para>{name.chars(s -> <strong>{s}</strong>)}</para>",
                "<para>{names.nope(s -> <strong>{s}</strong>)}</para>",
                "<para>{Math.abs(n > 0 ? <gap/> : <Stars n={1}/>)}</para>",
                "<para>{name.repeat(<gap/>)}</para>"
            })
    void noMessageShowsGeneratedCode(String markup) {
        assertThat(page(markup).errors()).isNotEmpty().doesNotContain("[...]", "$jsx4j", "(Page", "V1", ".fill");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <para>{"Hi " + (<strong>a</strong>)}</para>  | 2:16 element-in-string
            <para>{new Stars(TWO > 1 ? (short) 1 : 0, null) + name}</para> | 2:8 element-in-string
            <para id="Hello {name}"/>                    | 2:7 hole-in-quotes: the braces in 'id' are text, and take no value from Java. Quoted text is taken as it is. Write a hole: id={"Hello " + name}.
            <>{each(names, s -> <link to="/a/${s.trim()}/b"/>)}</> | 2:27 hole-in-quotes
            <knob kind="{name}"/>                        | 2:7 invalid-value: 'kind' of <knob> must be "push" or "turn", but is "{name}". Quoted text is taken as it is. Write a hole: kind={name}.
            """)
    void textThatWasMeantAsSomethingElseIsPointedOut(String markup, String start) {
        assertThat(page(markup).errors()).startsWith(start).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<para id=\"{nobody}\"/>",
                "<para id={\"{name}\"}/>",
                "<knob macro=\"run({name})\"/>",
                "<>{each(names, s -> s)}<para id=\"{s}\"/></>",
                "<para>{\"a\" + (<gap/>).toString()}</para>",
                "<para>a // b\n//example.org/x\n{\"//\"} c</para>",
                "<macro>\n  one();\n</macro>",
                "<macro>one();{\"\\n\"}\n  two();</macro>",
                "<macro>{\"\"\"\n one();\n // two\n \"\"\"}</macro>"
            })
    void whatOnlyLooksLikeASlipIsLeftAlone(String markup) {
        assertThat(page(markup).errors()).isEmpty();
    }

    @Test
    void aWarningStillBuildsAndRendersAsItDid() {
        Page page = page("<memo>\n  // <para>Draft</para>\n  <gap/>\n  /* old */\n</memo>");

        assertThat(page.errors()).isEqualTo("""
                3:3 comment-as-text: // does not start a comment in markup, so this line is rendered. Write a comment as {/* ... */}. If it is meant as text, write {"//"}.
                5:3 comment-as-text: /* does not start a comment in markup, so this line is rendered. Write a comment as {/* ... */}. If it is meant as text, write {"/*"}.""");
        assertThat(page.render()).isEqualTo("memo(// para(Draft)gap()/* old */)");
    }

    @Test
    void codeOnSeveralLinesIsShownAsATextBlock() {
        Diagnostic warning = Page.COMPILER
                .check(List.of(page("<macro>\n    if (a) // why\n      split('\\n');\n</macro>")
                        .source()))
                .diagnostics()
                .get(0);

        assertThat(warning.isError()).isFalse();
        assertThat(warning.problem().code()).isEqualTo("joined-lines");
        assertThat(warning.problem().advice())
                .isEqualTo(
                        "Write them as a text block:\n{\"\"\"\n    if (a) // why\n      split('\\\\n');\n    \"\"\"}");
        assertThat(page("<macro>a = {\"1\"}\n b = 2</macro>").errors()).startsWith("3:2 joined-lines");
    }

    @Test
    void aShortOrByteTakesAConstantThatFits() {
        assertThat(page("<><Stars n={2} half={-1}/><Stars half={TWO} n={TWO * 100}/></>")
                        .render())
                .isEqualTo("2-12002");
        assertThat(page("<><Stars n={n}/><Stars n={1} half={300}/></>").errors())
                .isEqualTo("""
                2:13 attribute-type: 'n' of <Stars> must be a short, but is an int
                2:36 attribute-type: 'half' of <Stars> must be a Byte, but is an int""");
    }

    @Test
    @EnabledForJreRange(minVersion = 25)
    void aCompactSourceFileCompiles() {
        SourceFile source = SourceFile.of("Hello.jvx", """
                import com.acme.memo.Memo;
                static dev.jsx4j.Element<Memo> Hi(String to) { return <para>Hi {to}</para>; }
                void main() { IO.println(Memo.render(<Hi to="you"/>)); }
                """);

        Compilation compilation = Page.COMPILER.compile(List.of(source));

        assertThat(Page.errors(compilation)).isEmpty();
        assertThat(compilation.files().get(0).javaPath()).isEqualTo("Hello.java");
    }
}
