package dev.jsx4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallsTest extends CommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            render ~/absent.jvx                           | there is no file absent.jvx.
            check ~/tree.json ~/absent                    | there is no file absent.
            render ~/sub                                  | sub is a folder. Name a file.
            render ~/tree.json                            | say which host tree.json is for, with one --schema: memo or sign.
            render ~/tree.json --schema mmeo              | there is no host 'mmeo'. Did you mean 'memo'?
            schema --schema fax                           | there is no host 'fax'. Choose memo or sign. Your own host needs --classpath.
            schema sign --schema memo                     | the host 'sign' is left out by --schema.
            schema memo haeding                           | the host 'memo' has no tag <haeding>. Did you mean 'heading'?
            schema --json-schema                          | --json-schema takes a host and no tag: jsx4j schema ID --json-schema
            schema --classpath ~/absent.jar               | --classpath names absent.jar, which does not exist.
            render - --data -                             | only one of FILE and --data can be standard input.
            render ~/tree.json --data ~/tree.json         | --data is for templates, but tree.json is a JSON tree.
            render ~/tree.json --out ~/sub                | --out names the folder sub. Name a file.
            render ~/tree.json --schema memo --out ~/tree.json | --out would replace the input tree.json. Name another file.
            compile ~/sub --out ~/tree.json               | --out names the file tree.json. Name a folder.
            compile ~/tree.json --out ~/sub               | tree.json is JSON, and only templates are compiled.
            import ~/tree.json --schema sign              | the host 'sign' has no importer.
            import ~/tree.json --schema memo --name a-b   | --name must be a Java name that the template does not already use, not 'a-b'.
            import ~/tree.json --schema memo --name Memo  | --name must be a Java name that the template does not already use, not 'Memo'.
            preview -                                     | preview watches files, and <stdin> is not a file.
            preview ~/tree.json --port 70000              | --port must be between 0 and 65535.
            """)
    void aWrongCallExitsWithTwo(String call, String message) throws IOException {
        write("tree.json", "{\"tag\": \"memo\"}");
        write("sub/empty.txt", "");
        assertThat(run(call)).isEqualTo(wrongCall(message));
    }

    @Test
    void aMissingArgumentPointsAtTheHelp() {
        assertThat(run("render"))
                .isEqualTo(wrongCall("Missing required parameter: 'FILE'\nTry 'jsx4j render --help'."));
    }

    @Test
    void aMistypedCommandGetsASuggestion() {
        assertThat(run("chek").err()).contains("Did you mean: jsx4j check");
    }

    @Test
    void helpIsAResultOnlyWhenAskedFor() {
        Result asked = run("--help");
        assertThat(asked.out()).contains("check", "render", "compile", "schema", "import", "preview", "lsp");
        assertThat(run("")).isEqualTo(new Result(2, "", asked.out()));
    }
}
