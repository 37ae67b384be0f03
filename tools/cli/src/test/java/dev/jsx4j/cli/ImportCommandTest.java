package dev.jsx4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.internal.Limits;
import dev.jsx4j.spi.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ImportCommandTest extends CommandTest {
    private static final List<String> FRAGMENTS = List.of(
            " ",
            "  ",
            "\n",
            "\r\n",
            "\t",
            "\"",
            "\"\"\"",
            "'",
            "\\",
            "\\u0041",
            "\\n",
            "&",
            "&amp;",
            "&#65;",
            "&x;",
            "<",
            ">",
            "{",
            "}",
            "/*",
            "*/",
            "//",
            "<!--",
            "\u00a0",
            "\u2028",
            "\u0085",
            "\uFEFF",
            "\u200b",
            "\u200d",
            "\0",
            "\u001a",
            "é",
            "€",
            "😀",
            "“",
            "$",
            "%s",
            "word",
            "some more words ",
            "x".repeat(70));
    private static final List<String> WORDS = List.of("a", "word", " ", " ", "  ", "é", "&", "\"", "y".repeat(50));

    private final Random random = new Random(2026);

    @Test
    void printsWhatAPersonWouldWrite() {
        String payload = """
                {"tag": "memo", "children": [
                  {"tag": "heading", "attributes": {"level": 1}, "children": ["Q&A"]},
                  {"tag": "box", "attributes": {"a": true, "b": "say \\"hi\\""}, "children": ["See ", {"tag": "box"}, "."]},
                  {"tag": "box", "attributes": {"a": ["x", "y"], "b": {"z": [1.5]}}},
                  "one\\n<two>"]}""";
        assertThat(pipe(payload, "import --schema memo --name Minutes -")).isEqualTo(printed("""
                import dev.jsx4j.Component;
                import dev.jsx4j.Element;
                import dev.jsx4j.cli.hosts.Memo;
                import dev.jsx4j.spi.Json;
                import java.util.List;
                import java.util.Map;

                public record Minutes() implements Component<Memo> {
                    @Override
                    public Element<Memo> render() {
                        return (
                            <memo>
                                <heading level={1}>Q&A</heading>
                                <box a b='say "hi"'>
                                    See <box />.
                                </box>
                                <box
                                    a={List.of("x", "y")}
                                    b={
                                        object(\"""
                                        {
                                          "z": [
                                            1.5
                                          ]
                                        }
                                        \""")
                                    }
                                />
                                {"one\\n"}
                                {"<two>"}
                            </memo>
                        );
                    }

                    private static Map<?, ?> object(String... json) {
                        return (Map<?, ?>) Json.parse(String.join("", json), "object");
                    }
                }
                """));
    }

    @Test
    void anyStringComesBackExactly() {
        List<Object> boxes = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            List<String> alphabet = i % 2 == 0 ? FRAGMENTS : WORDS;
            Object structure = i % 3 == 0 ? Map.of(text(alphabet), text(alphabet)) : List.of(text(alphabet));
            boxes.add(box(text(alphabet), structure, text(alphabet), box(i, false), text(alphabet)));
        }
        assertComesBack(box(1, 2, boxes.toArray()));
    }

    @Test
    void anyNumberAndStructureComesBackExactly() {
        List<Object> values = List.of(
                0,
                -7,
                Integer.MIN_VALUE,
                Long.MIN_VALUE,
                BigInteger.TEN.pow(30),
                new BigDecimal("1.50"),
                -0.25,
                new BigDecimal("1E+400"),
                new BigDecimal("0.1234567890123456789012"),
                "",
                List.of(),
                Map.of(),
                Arrays.asList(1, null),
                List.of(1, "a", 2.5),
                List.of(List.of(true)));
        assertComesBack(
                box(1, 2, values.stream().map(value -> box(value, value)).toArray()));
    }

    @Test
    void stringsLongerThanAClassFileTakesComeBack() {
        String long1 = "€\n&amp;\"'\\u".repeat(10_000);
        assertComesBack(box(long1, Map.of("k", long1), "€".repeat(70_000), box(1, 2), long1));
    }

    @Test
    void moreValuesThanAMethodTakesComeBack() {
        // A number with a trailing zero has no literal, so each takes a hole.
        Object box = box(new BigDecimal("1.50"), new BigDecimal("2.50"));
        assertComesBack(box(1, 2, Collections.nCopies(2500, box).toArray()));
    }

    @Test
    void theDeepestTreeComesBack() {
        Object tree = box(1, 2, "leaf");
        for (int depth = 1; depth < Limits.DEPTH; depth++) {
            tree = box(1, 2, tree);
        }
        assertComesBack(tree);
    }

    @Test
    void aTemplateOverTheLimitIsRefused() {
        assertThat(pipe(Json.write(box("x".repeat(Limits.TEMPLATE_BYTES), 2)), "import --schema memo -"))
                .isEqualTo(wrongInput("""
                        <stdin>: error: its template would be larger than the limit of 10 MB [too-large]
                          Import it in pieces.
                        """));
    }

    private void assertComesBack(Object tree) {
        String payload = Json.write(tree);
        Result imported = pipe(payload, "import --schema memo -");
        assertThat(imported.err()).isEmpty();
        Result rendered = pipe(imported.out(), "render -");
        assertThat(rendered.err()).isEmpty();
        assertThat(rendered.out().split("(?=\\{\"tag)", -1)).isEqualTo((payload + "\n").split("(?=\\{\"tag)", -1));
    }

    private String text(List<String> alphabet) {
        return random.ints(1 + random.nextInt(9), 0, alphabet.size())
                .mapToObj(alphabet::get)
                .collect(Collectors.joining());
    }

    private static Object box(Object a, Object b, Object... children) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        attributes.put("a", a);
        attributes.put("b", b);
        Map<String, Object> box = new LinkedHashMap<>();
        box.put("tag", "box");
        box.put("attributes", attributes);
        if (children.length > 0) {
            box.put("children", List.of(children));
        }
        return box;
    }
}
