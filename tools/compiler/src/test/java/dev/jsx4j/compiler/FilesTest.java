package dev.jsx4j.compiler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    private static final String IMPORTS = "import com.acme.memo.Memo; import dev.jsx4j.*;";

    @TempDir
    Path folder;

    private static String component(String packageName, String name, String markup) {
        return (packageName.isEmpty() ? "" : "package " + packageName + "; ") + IMPORTS + " public record " + name
                + "() implements Component<Memo> { public Element<Memo> render() { return\n" + markup + "; } }";
    }

    private SourceFile save(String path, byte[] content) throws IOException {
        Path file = folder.resolve("a project").resolve(path);
        Files.createDirectories(file.getParent());
        return SourceFile.read(Files.write(file, content), UTF_8);
    }

    private SourceFile save(String path, String text) throws IOException {
        return save(path, text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, LF", "UTF-8, CRLF", "UTF-8, CR", "UTF-16LE, CRLF", "UTF-16BE, LF"})
    void aMarkAndAnyLineEndGiveTheSameResultAndPlaces(Charset encoding, String lineEnd) throws IOException {
        String end = lineEnd.replace("CR", "\r").replace("LF", "\n");
        String good =
                "\uFEFF" + component("", "A", "<para id=\"é\nb\">\n\tcafé // \n\tcrème\n{\"\"\"\n a\n b\"\"\"}</para>");
        String bad = "\uFEFF" + component("", "B", "<para>\n\té<box/>\n{1 / null}</para>");

        SourceFile a = save("A.jvx", good.replace("\n", end).getBytes(encoding));
        SourceFile b = save("B.jvx", bad.replace("\n", end).getBytes(encoding));

        assertThat(Page.render(Page.COMPILER.compile(List.of(a)), "A")).isEqualTo("para[id=é\nb](café // crèmea\nb)");
        assertThat(Page.COMPILER.check(List.of(b)).diagnostics())
                .map(each -> each.problem().location().line() + ":"
                        + each.problem().location().column())
                .containsExactly("3:4", "4:4");
    }

    @Test
    void bytesOfAnotherEncodingAreAnErrorThatNamesTheExpectedOne() throws IOException {
        SourceFile source =
                save("A.jvx", component("", "A", "<para>café</para>").getBytes(ISO_8859_1));
        assertThat(Page.errors(Page.COMPILER.check(List.of(source))))
                .isEqualTo(
                        "2:10 encoding: this is not valid UTF-8: it has the byte 0xE9 here. Save the file as UTF-8.");
    }

    @Test
    void theDefaultLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            Page page = Page.of("<Item index={1} size={two()}/>").with("""
                    static int two() { return 2; }
                    record Item(int size, int index) implements Component<Memo> {
                        public Element<Memo> render() { return <knob size={size} ratio={index}/>; }
                    }""");
            assertThat(page.render()).isEqualTo("knob[size=2, ratio=1]()");
            assertThat(Page.of("<ITEM/>").errors()).endsWith("Did you mean 'item'?");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void onlyTheFilesThatATemplateRefersToAreRead() throws IOException {
        save("com/x/ui/Badge.jvx", component("com.x.ui", "Badge", "<strong>{com.x.Names.first()}</strong>"));
        save(
                "com/x/Names.java",
                "package com.x; public class Names { public static String first() { return Page.class.getSimpleName(); } }");
        save("com/x/Broken.jvx", "class {");
        SourceFile page = save("com/x/Page.jvx", component("com.x", "Page", "<com.x.ui.Badge/>"));

        Compilation compilation = Page.COMPILER.compile(List.of(page));

        assertThat(Page.render(compilation, "com.x.Page")).isEqualTo("strong(Page)");
        assertThat(compilation.files())
                .map(CompiledFile::javaPath)
                .containsExactly("com/x/Page.java", "com/x/ui/Badge.java", "com/x/Names.java");
    }

    @Test
    void aNeighbourIsFoundWhenTheFoldersDoNotMatchThePackage() throws IOException {
        save("Badge.jvx", component("com.x", "Badge", "<gap/>"));
        SourceFile page = save("Page.jvx", component("com.x", "Page", "<Badge/>"));
        assertThat(Page.render(Page.COMPILER.compile(List.of(page)), "com.x.Page"))
                .isEqualTo("gap()");
    }

    @Test
    void unsavedTextStandsInForItsFile() throws IOException {
        Path badge = save("Badge.jvx", component("", "Badge", "<box/>")).path().orElseThrow();
        SourceFile page = save("Page.jvx", component("", "Page", "<Badge/>"));
        SourceFile unsaved = SourceFile.of(badge, component("", "Badge", "<gap/>"));
        assertThat(Page.render(Page.COMPILER.compile(List.of(page, unsaved)), "Page"))
                .isEqualTo("gap()");
    }

    @Test
    void oneBrokenFileHidesNoOthersErrors() throws IOException {
        List<SourceFile> sources = List.of(
                save("A.jvx", "class A { void f( }"),
                save("B.jvx", component("", "B", "<para>")),
                save("C.jvx", new byte[] {(byte) 0xFF, 'a'}),
                SourceFile.read(folder.resolve("D.jvx"), UTF_8),
                save("E.jvx", component("", "E", "<para>{1 / null}<B/></para>")),
                save("F.jvx", component("", "F", "<para>{new java.io.FileReader(\"\").read()}</para>")),
                save("G.jvx", component("", "G", "<para>{new Thread()}</para>")));

        assertThat(Page.COMPILER.check(sources).diagnostics())
                .map(each -> Path.of(each.problem().location().file()).getFileName() + " "
                        + each.problem().code())
                .containsExactly(
                        "A.jvx java-syntax",
                        "B.jvx unclosed-tag",
                        "C.jvx encoding",
                        "D.jvx unreadable-file",
                        "E.jvx java-error",
                        "F.jvx java-error",
                        "F.jvx java-error",
                        "G.jvx hole-type");
    }

    @Test
    void filesOfOneNameInDifferentProjectsAreCheckedApart() throws IOException {
        List<SourceFile> sources = List.of(
                save("a/Page.jvx", component("", "Page", "<gap/>")),
                save("b/Page.jvx", component("", "Page", "<box/>")));
        assertThat(Page.errors(Page.COMPILER.check(sources)))
                .startsWith("2:2 unknown-element")
                .hasLineCount(1);
    }

    @Test
    void aStreamMayHoldAPublicTypeOfAnyName() {
        byte[] bytes = component("com.x", "Note", "<gap/>").getBytes(UTF_8);
        SourceFile source = SourceFile.read(new ByteArrayInputStream(bytes), "<stdin>", UTF_8);

        Compilation compilation = Page.COMPILER.compile(List.of(source));

        assertThat(Page.render(compilation, "com.x.Note")).isEqualTo("gap()");
        assertThat(compilation.file(source).typeNames()).containsExactly("com.x.Note");
        assertThat(compilation.file(source).javaPath()).isEqualTo("com/x/Note.java");
    }

    @Test
    void aFileOverTenMegabytesIsRefused() throws IOException {
        byte[] spaces = new byte[10 * 1024 * 1024 + 1];
        Arrays.fill(spaces, (byte) ' ');
        assertThat(Page.errors(Page.COMPILER.check(List.of(save("A.jvx", spaces)))))
                .isEqualTo("1:1 too-large: this is larger than the limit of 10 MB. Split it up.");
    }
}
