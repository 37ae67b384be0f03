package dev.jsx4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.spi.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CheckCommandTest extends CommandTest {
    @Test
    void saysNothingWhenAllIsWell() throws IOException {
        write("Page.jvx", component("Page()", "<memo>Hi</memo>"));
        write("tree.json", "{\"tag\": \"memo\"}");
        assertThat(run("check --schema memo ~/")).isEqualTo(printed(""));
        assertThat(run("check --schema memo --format json ~/tree.json")).isEqualTo(printed("[]\n"));
    }

    @Test
    void oneBrokenFileHidesNoOthersErrors() throws IOException {
        write("a.json", "{\"tag\": ");
        write("b.json", "{\n\"tag\": \"glorp\"}");
        write("deep/C.jvx", component("C()", "<memo>"));
        write("deep/D.jvx", component("D()", "<memo>{absent}</memo>"));
        write("deep/E.jvx", component("E()", "<memo>é</memo>").getBytes(ISO_8859_1));
        Result result = run("check --schema memo --format json ~/");
        assertThat(result.exitCode()).isOne();
        assertThat((List<?>) Json.parse(result.out(), "out"))
                .map(row -> ((Map<?, ?>) row).get("file") + ":" + ((Map<?, ?>) row).get("line"))
                .containsExactly("a.json:1", "b.json:2", "deep/C.jvx:3", "deep/D.jvx:3", "deep/E.jvx:3");
    }

    @Test
    void aJsonRowHoldsTheAdviceInItsMessage() {
        assertThat(pipe("{\"tag\": \"bxo\", \"childrem\": []}", "check --schema memo --format json -"))
                .isEqualTo(new Result(1, """
                        [
                          {
                            "file": "<stdin>",
                            "line": 1,
                            "column": 16,
                            "severity": "error",
                            "code": "invalid-tree",
                            "message": "an element has no key \\"childrem\\". Did you mean 'children'?"
                          }
                        ]
                        """, ""));
    }

    @Test
    void aTreeCarriesCodeOnlyIfItIsTrusted() {
        String tree = "{\"tag\": \"macro\", \"children\": [\"go()\"]}";
        assertThat(pipe(tree, "check --schema memo -").err()).contains("[untrusted-value]");
        assertThat(pipe(tree, "check --schema memo --trusted -")).isEqualTo(printed(""));
    }

    @Test
    void aHostThatIsLeftOutIsAbsentForJavac() throws IOException {
        write("Page.jvx", component("Page()", "<memo>{dev.jsx4j.cli.hosts.Sign.class.getName()}</memo>"));
        assertThat(run("check ~/Page.jvx")).isEqualTo(printed(""));
        assertThat(run("check --schema memo ~/Page.jvx").err()).contains("Page.jvx:3:", "Sign");
    }

    @Test
    void dataInAFolderIsPassedOverButNotWhenItIsNamed() throws IOException {
        write("data.json", "{\"name\": \"Ada\"}");
        assertThat(run("check ~/"))
                .isEqualTo(new Result(0, "", "jsx4j: skipped data.json, which has none of a JSON tree's keys.\n"));
        assertThat(run("check --schema memo ~/data.json").err()).contains("[invalid-tree]");
    }

    @Test
    void hiddenFilesAndBuildOutputArePassedOver() throws IOException {
        for (String name : List.of("pom.xml", ".#Page.jvx", "target/x.json", "node_modules/x.json")) {
            write("app/" + name, "broken");
        }
        assertThat(run("check ~/app")).isEqualTo(new Result(0, "", "jsx4j: no file was found in app.\n"));
    }

    @Test
    void aFileIsCheckedOnceWhateverLeadsToIt() throws IOException {
        write("sub/tree.json", "[]");
        Files.createSymbolicLink(folder.resolve("sub/loop"), folder);
        assertThat(run("check --schema memo ~/ ~/sub ~/sub/tree.json").err()).containsOnlyOnce("[invalid-tree]");
    }
}
