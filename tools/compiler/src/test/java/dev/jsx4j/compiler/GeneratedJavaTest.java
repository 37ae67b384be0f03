package dev.jsx4j.compiler;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedJavaTest {
    private static final String MEMBERS = """
            static String none = null; static int zero = 0; static int[] nothing = null; static boolean é = true;
            record Table<T>(List<T> rows, Function<T, Element<Memo>> cell, Optional<String> note, Memo.KnobAttributes rest)
                    implements Component<Memo> {
                public Element<Memo> render() { return <knob {...rest}>{each(rows, cell)}</knob>; }
            }
            record Row(int size, String children) implements Component<Memo> {
                public Element<Memo> render() { return <>{children}</>; }
            }""";

    private static CompiledFile generate(Page page) {
        Compilation compilation = Page.COMPILER.check(List.of(page.source()));
        assertThat(compilation.diagnostics()).isEmpty();
        return compilation.files().get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<para>\n  {toString()}\n  {100 / zero}\n</para>",
                "<knob\n  ratio={1 / 2.0}\n  size={nothing.length}/>",
                "<Row\n\n  size={nothing[0]}>a</Row>",
                "<para>{each(List.of(1), i ->\n  <>{i + 1}\n{i + 2}</>)}{(Integer) (Object) é}</para>",
                "<para>\n  a\n  {none.trim()}\n</para>",
                "<para\n  id=\"a\"\n  :b={none.trim()}/>",
                "<Table note=\"a\"\n  cell={s ->\n    <>{none.trim()}</>}\n  rows={List.of(1)}/>",
                "<Table cell={s ->\n    <gap/>}\n  rows={List.of(none.trim())}/>",
                "<para>{List.of(<>\n\n</>, none.trim())}</para>"
            })
    void aStackTraceFromAHoleNamesTheTemplatesLine(String markup) {
        StackTraceElement top =
                catchThrowable(Page.of(markup).with(MEMBERS)::render).getStackTrace()[0];
        assertThat(top.getFileName() + ":" + top.getLineNumber()).isEqualTo("Page.jvx:4");
    }

    @Test
    void javaAfterMarkupKeepsItsLines() {
        Page page = Page.of("é ? <para>\n{\"\"\"\n a\"\"\"}\n{/*\n*/}</para>\n: null /* here */")
                .with(MEMBERS);
        assertThat(generate(page).java().lines().toList().get(6)).contains("/* here */");
    }

    @Test
    void theJavaIsFreeOfWarningsInAnyEncoding(@TempDir Path folder) throws IOException {
        Page page = Page.of("""
                <memo>€{é ? 1 : 2.5}<macro>{é ? "a" : "b"}</macro>
                    <Table cell={s -> <Row size={1}>{s} b</Row>} rows={List.of("a")} macro="m" onTurn={s -> {}}/>
                    <Row {...Map.of("size", 1)}>a</Row>
                    {é ? <>{é ? <>{é ? <>{é ? <gap/> : null}</> : null}</> : null}</> : null}
                </memo>""").with(MEMBERS);
        Path java = Files.write(folder.resolve("Page.java"), generate(page).javaBytes(US_ASCII));
        String classpath = Page.CLASSPATH.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "-Xlint:all",
                        "-encoding",
                        "US-ASCII",
                        "-cp",
                        classpath,
                        "-d",
                        folder.toString(),
                        java.toString());

        assertThat(messages.toString(UTF_8)).isEmpty();
        assertThat(status).isZero();
    }

    @Test
    void variablesCannotHideWhatTheJavaNames() {
        Page page = Page.of("<Table rows={List.of(dev)} cell={java -> <knob macro={é ? \"a\" : null} size={com}/>}/>")
                .with(MEMBERS + "static int dev = 1, com = 2;");
        assertThat(page.render()).isEqualTo("knob(knob[macro=a, size=2]())");
    }

    @Test
    void onlyAShapeWithARawElementUsesTheEscapeHatch() {
        assertThat(generate(Page.of("<para><verbatim>a</verbatim></para>")).java())
                .contains("TemplateV1.withRawElement(");
        assertThat(generate(Page.of("<para>a</para>")).java())
                .contains("TemplateV1.of(")
                .doesNotContain("withRawElement");
    }
}
