package dev.jsx4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class SchemaCommandTest extends CommandTest {
    @Test
    void listsTheHostsThatAreNotLeftOut() {
        String memo = "memo  Memos, made up for tests. (dev.jsx4j.cli.hosts.Memo) Extensions: stamps.\n";
        String sign = "sign  Signs, made up for tests. (dev.jsx4j.cli.hosts.Sign)\n";
        assertThat(run("schema")).isEqualTo(printed(memo + sign));
        assertThat(run("schema --schema sign")).isEqualTo(printed(sign));
    }

    @Test
    void listsTags() {
        assertThat(run("schema memo")).isEqualTo(printed("""
                box      A group.
                heading  A title.
                macro    Code.
                memo     A memo.
                """));
    }

    @Test
    void printsATagsManual() {
        assertThat(run("schema memo heading")).isEqualTo(printed("""
                <heading>  A title.

                Categories:  @block
                Stands in:   box memo
                Content:     #text

                Attributes:
                  level  (required, integer, minimum 1, maximum 3) How deep it stands.
                  align  ("left" | "right")
                """));
    }

    @Test
    void exportsAJsonSchema() {
        assertThat(run("schema memo --json-schema").out()).contains("json-schema.org/draft/2020-12/schema", "heading");
        assertThat(run("schema --meta-schema").out()).contains("A jsx4j schema file", "\"attributeGroups\"");
    }

    @Test
    void takesAHostFromTheClasspathByItsId() throws IOException {
        write("own/META-INF/services/dev.jsx4j.spi.HostProvider", "dev.jsx4j.cli.hosts.Sign");
        assertThat(run("schema sign --schema memo --classpath ~/own")).isEqualTo(printed("sign  A sign.\n"));
    }

    @Test
    void takesAnExtensionFromTheClasspath() throws IOException {
        write("own/META-INF/jsx4j/sign.json", """
                {"version": 1, "elements": {"arrow": {"description": "An arrow."}}}""");
        assertThat(run("schema sign -cp ~/own")).isEqualTo(printed("arrow  An arrow.\nsign   A sign.\n"));
    }

    @Test
    void checksAnExtensionInFull() throws IOException {
        write("own/META-INF/jsx4j/sign.json", """
                {"version": 1, "elements": {"arrow": {"description": "An arrow.", "content": "nothing"}}}""");
        Result result = run("schema -cp ~/own");
        assertThat(result.exitCode()).isOne();
        assertThat(result.err()).contains("sign.json", "/elements/arrow/content", "[invalid-schema]");
    }
}
