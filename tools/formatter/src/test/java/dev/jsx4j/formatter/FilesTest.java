package dev.jsx4j.formatter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.MarkupException;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.ParsedTemplate;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    private static final TemplateFormatter FORMATTER = new TemplateFormatter(List.of());

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-8, false, LF",
        "UTF-8, UTF-8, true, CRLF",
        "UTF-16LE, UTF-8, true, CRLF",
        "UTF-16BE, ISO-8859-1, true, LF",
        "ISO-8859-1, ISO-8859-1, false, CR"
    })
    void aFileKeepsItsEncodingAndLineEnds(Charset own, Charset expected, boolean marked, String ends, @TempDir Path dir)
            throws IOException {
        String mark = marked ? "\uFEFF" : "";
        String lineEnd = ends.replace("CR", "\r").replace("LF", "\n");
        Path path = dir.resolve("A.jvx");
        Files.writeString(path, mark + "class A {\nObject a=<p>é</p>;}".replace("\n", lineEnd), own);

        new FormattedFile(SourceFile.read(path, expected), expected, FORMATTER).write();

        String formatted = mark + "class A {\n    Object a = <p>é</p>;\n}\n".replace("\n", lineEnd);
        assertThat(path).hasBinaryContent(formatted.getBytes(own));
        assertThat(new FormattedFile(SourceFile.read(path, expected), expected, FORMATTER).differs())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Object a = <p><b></p>;              | 2:16 unclosed-tag
            Object a = <p><b/></p>; int = 1;    | 2:28 java-syntax
            Object a = <p>{f(<b/>, 1 +* 2)}</p>;| 2:27 java-syntax
            Object a = <p>{class}</p>;          | 2:16 java-syntax
            """)
    void aSyntaxErrorIsReportedAtItsPlace(String member, String expected) {
        assertThatThrownBy(() -> FORMATTER.format(SourceFile.of("A.jvx", "class A {\n" + member + "\n}")))
                .isInstanceOfSatisfying(
                        MarkupException.class,
                        e -> assertThat(e.problems())
                                .extracting(it -> it.location().line() + ":"
                                        + it.location().column() + " " + it.code())
                                .containsExactly(expected));
    }

    @Test
    void aFileThatCannotBeReadIsNotTakenForEmpty(@TempDir Path dir) throws IOException {
        Path path = Files.write(dir.resolve("A.jvx"), new byte[] {'a', (byte) 0xFF});

        assertThatThrownBy(() -> new FormattedFile(SourceFile.read(path, UTF_8), UTF_8, FORMATTER))
                .hasMessageContaining("not valid UTF-8");
    }

    @Test
    void markupAtTheLimitOfNestingIsFormatted() {
        String deep = "class A { Object a = " + "<p>{f(a ,1)}".repeat(500) + "</p>".repeat(500) + "; }";

        assertThat(FORMATTER.format(SourceFile.of("A.jvx", deep))).contains(" ".repeat(2000) + "<p>");
    }

    @Test
    void theLastCheckTellsALayoutFromAChange() {
        assertThat(meaning("x = <p>a <b/></p>;")).isEqualTo(meaning("x=(<p>\na{\" \"}\n<b />\n</p>);"));
        assertThat(meaning("x = <p>a <b/></p>;")).isNotEqualTo(meaning("x = <p>a\n<b/></p>;"));
        assertThat(meaning("x = <P>a <b/></P>;")).isNotEqualTo(meaning("x = <P>a{\" \"}<b/></P>;"));
        assertThat(meaning("x = <p a={b + c}/>;")).isNotEqualTo(meaning("x = <p a={c + b}/>;"));
    }

    private static List<Object> meaning(String text) {
        return TemplateMeaning.of(text, ParsedTemplate.parse(text, tag -> false).code());
    }
}
