package dev.jsx4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.cli.hosts.MemoDrafts;
import dev.jsx4j.spi.DraftImporter;
import dev.jsx4j.spi.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class DraftImportTest extends CommandTest {
    private static final String IMPORT = "import --schema memo -";
    private static final List<String> FRAGMENTS = List.of(
            "word| | | |  |\n|\n|\r|\t|\"|\"\"\"|\\|\\u0041|&|&amp;|<|>|{|}|/*|*/|//|\u00a0|\u2003|\u2028|\u001f|😀|more words here "
                    .split("\\|"));

    private final Random random = new Random(2026);

    @BeforeAll
    static void bundleTheImporter() throws IOException {
        writeJar("memo/importer", "META-INF/services/" + DraftImporter.class.getName(), MemoDrafts.class.getName());
    }

    @Test
    void printsWhatAPersonWouldWrite() {
        Result result = pipe("""
                [["memo", {},
                  ["#", " The start "],
                  ["box", {}, "1 < 2 {x}\u00a0y"],
                  ["box", {}, ["box", {}, "a"], " ", ["box", {}, "b"]],
                  ["box", {}, "This sentence is long enough that it needs a second line, and so the space before it ",
                    ["box", {}, "has to be spelled out"], ", but not the one ", ["box", {}, "here"], " or there."],
                  ["macro", {}, ["=", "if (a) {\\n\\tb(); // c\\n}"]]]]""", IMPORT);
        assertThat(result.err()).isEqualTo("jsx4j: read.\n");
        assertThat(result.out()).contains("""
                            <memo>
                                {/* The start */}
                                <box>
                                    1 &lt; 2 {"{"}x{"}"}&nbsp;y
                                </box>
                                <box>
                                    <box>a</box> <box>b</box>
                                </box>
                                <box>
                                    This sentence is long enough that it needs a second line, and so the space before it{" "}
                                    <box>has to be spelled out</box>, but not the one <box>here</box> or there.
                                </box>
                                <macro>{\"""
                                    if (a) {
                                    \tb(); // c
                                    }\\
                                    \"""}</macro>
                            </memo>
                """);
    }

    @Test
    void anyTextComesBackExactlyAndNoCommentDoes() {
        List<Object> draft = new ArrayList<>(List.of("box", Map.of()));
        List<Object> expected = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            List<String> texts = List.of(text(), text(), text(), text());
            Map<String, String> attributes = Map.of("a", text() + text());
            draft.add(List.of(
                    "box",
                    attributes,
                    texts.get(0),
                    List.of("#", text()),
                    texts.get(1),
                    List.of("box", Map.of(), List.of("=", texts.get(2))),
                    texts.get(3)));
            Object inner = Map.of("tag", "box", "children", List.of(texts.get(2)));
            List<Object> children = List.of(texts.get(0) + texts.get(1), inner, texts.get(3));
            expected.add(Map.of("tag", "box", "attributes", attributes, "children", children));
        }
        Result rendered = pipe(pipe(Json.write(List.of(draft)), IMPORT).out(), "render -");
        assertThat(rendered.err()).isEmpty();
        List<?> boxes = (List<?>) ((Map<?, ?>) Json.parse(rendered.out(), "out")).get("children");
        for (int i = 0; i < expected.size(); i++) {
            assertThat(boxes.get(i)).isEqualTo(expected.get(i));
        }
    }

    @Test
    void aDraftLargerThanAMethodOrAConstantComesBack() {
        String code = "€ = 1;\n".repeat(20_000);
        List<Object> draft = new ArrayList<>(List.of("box", Map.of(), List.of("macro", Map.of(), List.of("=", code))));
        for (int i = 0; i < 12_000; i++) {
            draft.addAll(List.of(" ", List.of("box", Map.of())));
        }
        Result rendered = pipe(pipe(Json.write(List.of(draft)), IMPORT).out(), "render -");
        assertThat(rendered.err()).isEmpty();
        assertThat(rendered.out()).contains(Json.write(code)).endsWith("\" \",{\"tag\":\"box\"}]}\n");
    }

    @Test
    void eachBreachIsAllowedOnItsOwnElementAndCounted() {
        Result result = pipe("""
                [["box", {}, ["box", {"c": "1"}, ["box", {"d": "2"}]], ["heading", {"level": 9, "c": "3"}, "Hi"]],
                 ["box", {}, ["memo", {}]]]""", IMPORT);
        assertThat(result.out())
                .contains(
                        "<box c=\"1\" jsx4j:allow=\"unknown-attribute\">",
                        "<box d=\"2\" />",
                        "<heading level={9} c=\"3\" jsx4j:allow=\"invalid-value unknown-attribute\">",
                        "<memo jsx4j:allow=\"misplaced-element\" />");
        assertThat(result.err())
                .endsWith("jsx4j: added jsx4j:allow to 3 elements: 1 invalid-value, 1 misplaced-element,"
                        + " 2 unknown-attribute.\n");
        assertThat(pipe(result.out(), "check --strict -")).isEqualTo(printed(""));
    }

    @Test
    void aBreachThatCannotBeWaivedIsAnErrorInTheDocument() {
        assertThat(pipe("[[\"heading\", {}, \"Hi\"]]", IMPORT))
                .isEqualTo(
                        wrongInput("<stdin>:7:3: error: <heading> needs the attribute 'level' [missing-attribute]\n"));
    }

    private String text() {
        return random.ints(1 + random.nextInt(random.nextBoolean() ? 4 : 40), 0, FRAGMENTS.size())
                .mapToObj(FRAGMENTS::get)
                .collect(Collectors.joining());
    }
}
