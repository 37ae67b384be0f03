package dev.jsx4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RenderCommandTest extends CommandTest {
    private static final String GREETING = component("Page(String name)", "<memo>Hé {name}</memo>");
    private static final Result GREETED = printed("{\"tag\":\"memo\",\"children\":[\"Hé Zoë\"]}\n");
    private static final String ZOE = "{\"name\": \"Zoë\"}";

    @Test
    void lenientUsesTheHostsLenientRendererAndLetsOnlyWaivableBreachesOfATreeReachIt() throws IOException {
        write("Page.jvx", component("Page()", "<memo/>"));
        assertThat(run("render --lenient ~/Page.jvx")).isEqualTo(printed("LENIENT\n"));
        String breach = "{\"tag\": \"box\", \"attributes\": {\"c\": 1}}";
        assertThat(pipe(breach, "render --schema memo -").err()).contains("[unknown-attribute]");
        assertThat(pipe(breach, "render --schema memo --lenient -")).isEqualTo(printed("LENIENT\n"));
        Result unsafe = pipe("{\"tag\": \"macro\", \"children\": [\"a\"]}", "render --schema memo --lenient -");
        assertThat(unsafe.out()).isEmpty();
        assertThat(unsafe.err()).contains("[untrusted-value]");
    }

    @Test
    void eitherTheTemplateOrTheDataMayBeStandardInput() throws IOException {
        write("Page.jvx", GREETING);
        write("data", ZOE);
        assertThat(pipe(ZOE, "render ~/Page.jvx --data -")).isEqualTo(GREETED);
        assertThat(pipe(GREETING, "render - --data ~/data")).isEqualTo(GREETED);
    }

    @Test
    void markedFilesReadAsCleanOnesDo() throws IOException {
        write("Page.jvx", GREETING.replace("\n", "\r\n").getBytes(UTF_16));
        for (Charset charset : List.of(UTF_8, Charset.forName("UTF-16LE"))) {
            write("data.json", ("\uFEFF" + ZOE).getBytes(charset));
            write("tree.txt", ("\uFEFF\r\n" + GREETED.out()).getBytes(charset));
            assertThat(run("render ~/Page.jvx --data ~/data.json")).isEqualTo(GREETED);
            assertThat(run("render ~/tree.txt --schema memo")).isEqualTo(GREETED);
        }
    }

    @Test
    void anotherEncodingMustBeNamed() throws IOException {
        write("Page.jvx", GREETING.getBytes(ISO_8859_1));
        assertThat(pipe(ZOE, "render ~/Page.jvx --data -").err()).contains("Page.jvx:3:15", "not valid UTF-8");
        assertThat(pipe(ZOE, "render ~/Page.jvx --data - --encoding ISO-8859-1"))
                .isEqualTo(GREETED);
    }

    @Test
    void compilesOnlyWhatTheFileRefersTo() throws IOException {
        write("a/Page.jvx", "package a; import b.Card; " + component("Page()", "<memo><Card/></memo>"));
        write("b/Card.jvx", "package b; " + component("Card()", "<>{Words.HI}</>"));
        write("b/Words.java", "package b; class Words { static String HI = \"Hé Zoë\"; }");
        write("a/Broken.jvx", "package a; class Broken { <");
        assertThat(run("render ~/a/Page.jvx")).isEqualTo(GREETED);
    }

    @Test
    void anUnknownKeyWarnsAndStillRenders() throws IOException {
        write("Page.jvx", GREETING);
        assertThat(pipe("{\"name\": \"Zoë\", \"age\": 3}", "render ~/Page.jvx --data -"))
                .isEqualTo(new Result(0, GREETED.out(), """
                        <stdin>:1:17: warning: 'age' is not used by Page [unknown-key]
                        {"name": "Zoë", "age": 3}
                                        ^
                          It takes name.
                        """));
    }

    @Test
    void aComponentThatNeedsDataSaysWhich() {
        assertThat(pipe(component("Page(String a, Optional<String> b, int c)", "<memo/>"), "render -"))
                .isEqualTo(wrongInput("""
                        <stdin>: error: Page needs data: a, c [missing-data]
                          Pass --data with a JSON object that has these keys.
                        """));
    }

    @Test
    void aFileWithNoComponentSaysSo() {
        assertThat(pipe("class Page {}", "render -")).isEqualTo(wrongInput("""
                <stdin>: error: this file has no top-level component [no-component]
                  Declare a record that implements Component.
                """));
    }

    @Test
    void anExceptionNamesTheTemplatesLine() throws IOException {
        write("sub/Page.jvx", component("Page()", "<memo>\n  {new Card().render()}</memo>"));
        write("sub/Card.jvx", component("Card()", "<box>{Integer.parseInt(\"x\")}</box>"));
        assertThat(run("render ~/sub/Page.jvx")).isEqualTo(wrongInput("""
                sub/Card.jvx:3:1: error: this threw java.lang.NumberFormatException: For input string: "x" [template-exception]
                return <box>{Integer.parseInt("x")}</box>;
                ^^^^^^
                  Called from sub/Page.jvx:4.
                """));
    }

    @Test
    void anExceptionInAStaticInitialiserNamesItsLine() {
        String template = component("Page()", "<memo/>; }\nstatic int n = List.of(1).get(1); static {");
        assertThat(pipe(template, "render -").err()).startsWith("<stdin>:4:1: error: this threw java.lang.IndexOutOf");
    }

    @Test
    void aBreachThatOnlyDataDecidesShowsTheTemplatesLine() throws IOException {
        write("sub/Page.jvx", component("Page(int n)", "<heading level={n}>x</heading>"));
        assertThat(pipe("{\"n\": 9}", "render ~/sub/Page.jvx --data -").err())
                .startsWith("sub/Page.jvx:3:")
                .contains("[invalid-value]\nreturn <heading level={n}>");
    }

    @Test
    void aBugInAHostIsOneMessage() {
        Result result = pipe("{\"tag\": \"sign\", \"children\": [\"x\"]}", "render - --schema sign");
        assertThat(result.exitCode()).isOne();
        assertThat(result.err())
                .startsWith("<stdin>: error: java.lang.IllegalStateException: out of paint, in ")
                .hasLineCount(2);
    }

    @Test
    void outIsReplacedWholeOrLeftAsItWas() throws IOException {
        Path out = write("out/page.LOUD", "old");
        write("Page.jvx", component("Page(int n)", "<heading level={n}>x</heading>"));
        assertThat(pipe("{\"n\": 9}", "render ~/Page.jvx --data - --out ~/out/page.LOUD")
                        .exitCode())
                .isOne();
        assertThat(out).hasContent("old");
        assertThat(pipe("{\"tag\": \"memo\"}", "render - --schema memo --out ~/out/page.LOUD"))
                .isEqualTo(printed(""));
        assertThat(out).hasContent("LOUD {\"tag\":\"memo\"}");
        assertThat(Classpaths.list(out.getParent())).containsExactly(out);
    }

    @Test
    void anOutThatCannotBeWrittenSaysWhy() throws IOException {
        write("file", "");
        assertThat(pipe("{\"tag\": \"memo\"}", "render - --schema memo --out ~/file/page"))
                .isEqualTo(wrongInput("file/page: error: this cannot be written: file is no folder [io-error]\n"));
    }
}
