package dev.jsx4j;

import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.refusal;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.memo.Memo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTreesTest {
    private static final JsonTrees<Memo> TREES = JsonTrees.of(Memo.class);

    private static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    @Test
    void aTreeIsReadAndWrittenBack() {
        String tree = json("{'tag':'memo','children':[{'tag':'heading','attributes':{'level':2,'tags':['a']},"
                + "'children':['Hi']},{'tag':'para'}]}");

        assertThat(Memo.render(TREES.read(tree))).isEqualTo("memo[heading{level=2, tags=[a]}[Hi], para]");
        assertThat(TREES.write(TREES.read(tree))).isEqualTo(tree);
    }

    @Test
    void problemsComeWithTheirLinesInOrder() {
        assertThat(refusal(() -> TREES.read("""
                        {"tag": "memo", "children": [
                          "stray",
                          {"tag": "para", "attributes": {"name": 1}}]}""")))
                .containsSubsequence("tree:2:3: the text \"stray\"", "tree:3:34: 'name' of <para> must be text");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            []                                   | a tree must be a JSON object
            {}                                   | this element needs a "tag" that is a name
            {'tag':'para','childern':[]}         | Did you mean 'children'?
            {'tag':'para','children':'x'}        | "children" must be an array
            {'tag':'para','children':[null]}     | a child must be a string, a number or an element
            {'tag':'para','attributes':[]}       | "attributes" must be an object
            """)
    void whatIsNoTreeIsRefused(String tree, String message) {
        assertThat(refusal(() -> TREES.read(json(tree)))).contains(message, "[invalid-tree]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'tag':'program','children':['run']}",
                "{'tag':'heading','attributes':{'macro':'m'},'children':['x']}",
                "{'tag':'para','children':[{'tag':'verbatim','children':['x']}]}",
                "{'tag':'memo','children':[{'tag':'menu'}]}"
            })
    void onlyATrustedTreeMayCarry(String tree) {
        assertThat(refusal(() -> TREES.read(json(tree)))).containsAnyOf("[untrusted-value]", "[no-menus]");
        assertThat(TREES.write(TREES.trusted().read(json(tree)))).isEqualTo(json(tree));
    }

    @Test
    void theAdviceOnDataIsWhatATreeCanFollow() {
        assertThat(refusal(() -> TREES.read(json("{'tag':'program','children':['run']}"))))
                .endsWith("[untrusted-value]\n  Read the tree as trusted if you can vouch for it.");
    }

    @Test
    void aTreeNests512DeepAndNoDeeper() {
        assertThat(TREES.write(TREES.read(nested(512)))).hasSizeGreaterThan(10_000);
        assertThat(refusal(() -> TREES.read(nested(513)))).contains("512", "[too-deep]");
        assertThat(refusal(() -> TREES.read(nested(50_000)))).contains("512", "[too-deep]");
    }

    @Test
    void theLargestTreeThatIsTakenFitsInMemory() {
        int elements = (int) (Runtime.getRuntime().maxMemory() / 400 / 4) - 10;
        String tree = json("{'tag':'para','children':[" + "{'tag':'loud','children':['x']},".repeat(elements) + "1]}");

        assertThat(Memo.render(TREES.read(tree))).endsWith("loud[x], 1]");
    }

    @Test
    void aFileInUtf16IsRead(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("t.json"), json("{'tag':'para','children':['é']}"), UTF_16);

        assertThat(Memo.render(TREES.read(file))).isEqualTo("para[é]");
    }

    @Test
    void whatATreeCannotHoldIsNotWritten() {
        Runnable handler = () -> {};

        assertThat(refusal(() -> TREES.write(memo("<heading onRead={}>x</heading>", handler))))
                .contains("'onRead'");
        assertThat(refusal(() -> TREES.write(memo("<gap/><gap/>")))).contains("exactly one element");
    }

    private static String nested(int depth) {
        return json("{'tag':'loud','children':[").repeat(depth) + "]}".repeat(depth);
    }
}
