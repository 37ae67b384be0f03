package dev.jsx4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FormatCommandTest extends CommandTest {
    private static final String UNTIDY = "class A{Object a=<para>{ 1+2 }</para>;}";
    private static final String TIDY = "class A {\n    Object a = <para>{1 + 2}</para>;\n}\n";

    @Test
    void checkListsWhatFormatThenChanges() throws IOException {
        Path untidy = write("a/A.jvx", UNTIDY);
        write("b/A.jvx", TIDY);
        write("b/B.java", "class B{}");

        assertThat(run("format --check ~/")).isEqualTo(new Result(1, "a/A.jvx\n", ""));
        assertThat(untidy).hasContent(UNTIDY);
        assertThat(run("format ~/")).isEqualTo(printed("a/A.jvx\n"));
        assertThat(untidy).hasContent(TIDY);
        assertThat(run("format --check ~/")).isEqualTo(printed(""));
    }

    @Test
    void aBrokenFileIsReportedAndLeftWhileOthersAreFormatted() throws IOException {
        Path broken = write("A.jvx", "class A{Object a=<para>;}");
        Path other = write("B.jvx", UNTIDY);

        Result result = run("format ~/");

        assertThat(result.exitCode()).isOne();
        assertThat(result.err()).startsWith("A.jvx:1:19: error: <para> is not closed [unclosed-tag]\n");
        assertThat(broken).hasContent("class A{Object a=<para>;}");
        assertThat(other).hasContent(TIDY);
    }

    @Test
    void standardInputGoesToStandardOutput() {
        assertThat(pipe("\uFEFF" + UNTIDY, "format -")).isEqualTo(printed("\uFEFF" + TIDY));
        assertThat(pipe(UNTIDY, "format --check -")).isEqualTo(new Result(1, "<stdin>\n", ""));
    }

    @Test
    void anotherKindOfFileIsAWrongCall() throws IOException {
        write("tree.json", "{}");

        assertThat(run("format ~/tree.json"))
                .isEqualTo(wrongCall("tree.json is not a .jvx file, and only templates are formatted."));
    }
}
