package dev.jsx4j.slack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.spi.Schema;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What Slack is only reported to refuse gives a warning at its line, and still builds. */
class WarningsTest {
    @Test
    void theBuildWarnsOfEachAndOfNothingThatDataMayMend() {
        assertThat(findings("""
                <attachment>Summary<divider/></attachment>
                <attachment text={toString()}><divider/></attachment>
                <attachment fallback="Summary"> <divider/>{null}</attachment>
                <data_table caption="C"><row><raw_text>a</raw_text><raw_text>b</raw_text></row>
                    <row><raw_text>c</raw_text></row>
                    <row><raw_text>d</raw_text>{each(List.of(1), n -> <raw_text>{n}</raw_text>)}</row></data_table>
                <data_table caption="C"><row><rich_text>a</rich_text></row>
                    <row><rich_text>b</rich_text></row></data_table>
                <table><row><rich_text>a</rich_text><raw_text>b</raw_text></row><row><raw_text>c</raw_text></row></table>
                """))
                .containsExactly(
                        "1: <attachment> has both text and blocks, which Slack is reported to refuse",
                        "2: <attachment> has both text and blocks, which Slack is reported to refuse",
                        "5: this <row> of <data_table> has 1 cell and an earlier one has 2, which Slack is reported to refuse",
                        "7: <rich_text> stands in the heading row of <data_table>, which Slack is reported to refuse");
    }

    private static List<String> findings(String blocks) {
        String source = "import static dev.jsx4j.Elements.each; import java.util.List; class A { "
                + "dev.jsx4j.Element<dev.jsx4j.slack.Slack> a() { return <message>" + blocks + "</message>; } }";
        List<Path> classpath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
        try (TemplateCompiler compiler = TemplateCompiler.builder()
                .schemas(List.of(Schema.of(Slack.class)))
                .classpath(classpath)
                .build()) {
            return compiler.check(List.of(SourceFile.of("A.jvx", source))).diagnostics().stream()
                    // The tests' own extension gives a warning too.
                    .filter(finding -> finding.problem().location().file().equals("A.jvx"))
                    .map(finding -> (finding.isError() ? "error " : "")
                            + finding.problem().location().line() + ": "
                            + finding.problem().message())
                    .toList();
        }
    }
}
