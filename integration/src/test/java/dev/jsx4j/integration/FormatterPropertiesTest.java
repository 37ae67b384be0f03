package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.formatter.TemplateFormatter;
import dev.jsx4j.html.Html;
import dev.jsx4j.nativeui.Native;
import dev.jsx4j.slack.Slack;
import dev.jsx4j.spi.Schema;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Formats untidy random templates, and compiles and renders each before and after. */
class FormatterPropertiesTest {
    private static final int TEMPLATES = Boolean.getBoolean("jsx4j.slow") ? 30 : 8;
    private static final Pattern COMMENT = Pattern.compile("remark\\d+");

    /** A host, the opening and closing of a document of text, and tags that may stand in that text and each other. */
    record Vocabulary(Class<?> host, String open, String close, List<String> tags, List<String> attributes) {}

    static Stream<Vocabulary> hosts() {
        return Stream.of(
                new Vocabulary(Html.class, "<pre>x", "</pre>", List.of("b", "span"), List.of("title", "data-a")),
                new Vocabulary(Html.class, "<div>x", "</div>", List.of("b", "span"), List.of("title", "data-a")),
                new Vocabulary(Slack.class, "<message>x", "</message>", List.of("b", "i", "s"), List.of()),
                new Vocabulary(Native.class, "<text>x", "</text>", List.of("text"), List.of("testID")));
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void formattingKeepsTheOutputAndTheCommentsAndIsAtRest(Vocabulary vocabulary) throws Exception {
        Schema schema = Schema.of(vocabulary.host());
        TemplateFormatter formatter = new TemplateFormatter(List.of(schema));
        List<SourceFile> before = new ArrayList<>();
        List<SourceFile> after = new ArrayList<>();
        for (int seed = 0; seed < TEMPLATES; seed++) {
            SourceFile untidy = SourceFile.of("T" + seed + ".jvx", new RandomTemplate(vocabulary, seed).file());
            SourceFile tidy = SourceFile.of(untidy.name(), formatter.format(untidy));
            assertThat(tidy.text()).isNotEqualTo(untidy.text());
            assertThat(formatter.format(tidy)).as(untidy.text()).isEqualTo(tidy.text());
            assertThat(comments(tidy)).as(untidy.text()).isEqualTo(comments(untidy));
            before.add(untidy);
            after.add(tidy);
        }
        List<String> expected = rendered(before, schema);
        List<String> actual = rendered(after, schema);
        for (int seed = 0; seed < TEMPLATES; seed++) {
            assertThat(actual.get(seed)).as(before.get(seed).text()).isEqualTo(expected.get(seed));
        }
    }

    @Test
    void textBelowAnElementWhoseLinesMatterIsNotWrapped() {
        String markup = "<pre><code>" + "some words ".repeat(20) + "<b>x</b>(</code></pre>";
        SourceFile source = SourceFile.of("A.jvx", "class A { Object a = " + markup + "; }");

        assertThat(new TemplateFormatter(List.of(Schema.of(Html.class))).format(source))
                .contains(markup);
    }

    private static List<String> comments(SourceFile source) {
        return COMMENT.matcher(source.text()).results().map(MatchResult::group).toList();
    }

    private static List<String> rendered(List<SourceFile> sources, Schema schema) throws Exception {
        List<Path> classpath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
        try (TemplateCompiler compiler = TemplateCompiler.builder()
                .schemas(List.of(schema))
                .classpath(classpath)
                .build()) {
            Compilation compilation = compiler.compile(sources);
            assertThat(compilation.diagnostics())
                    .filteredOn(Diagnostic::isError)
                    .isEmpty();
            ClassLoader loader = compilation.classLoader(FormatterPropertiesTest.class.getClassLoader());
            List<String> outputs = new ArrayList<>();
            for (SourceFile source : sources) {
                Element<?> element = (Element<?>)
                        loader.loadClass(source.baseName()).getMethod("make").invoke(null);
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                schema.provider().render(schema, element, "", out);
                outputs.add(out.toString(StandardCharsets.UTF_8));
            }
            return outputs;
        }
    }

    private static final class RandomTemplate {
        private final Vocabulary vocabulary;
        private final int seed;
        private final Random random;
        private int comments;

        RandomTemplate(Vocabulary vocabulary, int seed) {
            this.vocabulary = vocabulary;
            this.seed = seed;
            this.random = new Random(seed);
        }

        /** {@code Each} marks each of its children, so the output shows how the content was split. */
        String file() {
            return """
                    import static dev.jsx4j.Elements.each; import dev.jsx4j.*; import java.util.*;
                    public class T%d { final static String word="w";
                    record Each(List<Element<HOST>> children) implements Component<HOST> {
                    public Element<HOST> render() { return <>{each(children,child-><>[{child}]</>)}</>; } }
                    static Element<HOST> last(Object first,Element<HOST> last){return last;}
                    public static Element<HOST> make() { return%s; } }
                    """.replace("HOST", vocabulary.host().getName())
                    .formatted(seed, space() + vocabulary.open() + content(4) + vocabulary.close())
                    .replace("\n", seed % 5 == 0 ? "\r\n" : "\n");
        }

        private String content(int depth) {
            return IntStream.range(0, random.nextInt(7))
                    .mapToObj(i -> child(depth))
                    .collect(Collectors.joining());
        }

        private String child(int depth) {
            return switch (random.nextInt(depth == 0 ? 5 : 9)) {
                case 0, 1 ->
                    any(" ", " ", "\n", "\n\n  ", "  ", "\t", " \n ", "\u00A0", "\u2028", "{\" \"}", "{ \" \" }");
                case 2 ->
                    any(
                            "a",
                            ".",
                            "it's",
                            "é&amp;",
                            "&nbsp;",
                            "&#32;",
                            "x".repeat(70),
                            "some words ".repeat(9),
                            "a // b");
                case 3 -> "{" + space() + text() + space() + "}";
                case 4 -> any("{}", "{/* " + comment() + " */}", "{ // " + comment() + "\n}");
                case 5, 6 -> element(depth - 1);
                default -> "{" + space() + java(depth - 1) + space() + "}";
            };
        }

        private String java(int depth) {
            String markup = random.nextBoolean() ? element(depth) : "(" + space() + element(depth) + space() + ")";
            return switch (random.nextInt(6)) {
                case 0 -> "each(List.of(1,2),item" + depth + "->" + space() + markup + ")";
                case 1 -> "word.isEmpty()?" + space() + any("null", "<>no</>", text()) + ":" + space() + markup;
                case 2 -> "last(" + text() + "," + space() + markup + ")";
                case 3 -> "each(List.of(1),item" + depth + "->{" + space() + "return " + markup + ";})";
                case 4 -> "switch(word.length()){case 0->null;default->" + markup + ";}";
                default -> markup;
            };
        }

        private String element(int depth) {
            String name = any(
                    "",
                    "Each",
                    any(vocabulary.tags().toArray(String[]::new)),
                    vocabulary.tags().get(0));
            StringBuilder opening = new StringBuilder("<" + name);
            for (String attribute : vocabulary.tags().contains(name) ? vocabulary.attributes() : List.<String>of()) {
                String value = any(
                        "'a'",
                        "'\"'",
                        "\"a\n  b\"",
                        "\"" + "v".repeat(90) + "\"",
                        "{" + space() + text() + space() + "}");
                opening.append(any(
                        "",
                        " " + space() + attribute + space() + "=" + space() + value,
                        " {..." + space() + "Map.of(\"" + attribute + "\",word)}"));
            }
            return opening + (name.isEmpty() ? "" : space()) + ">" + content(depth) + "</" + name + ">";
        }

        private String text() {
            return any(
                    "word",
                    "\"a  b\"",
                    "word+1",
                    "\"\"\"\n  one\n    two\n \"\"\"",
                    "\"\"\"\n one\"\"\".strip()",
                    "word" + ".concat(\"longer text\")".repeat(6));
        }

        private String space() {
            return any("", "", "", "", " ", "\n", any("", " /* " + comment() + " */", " // " + comment() + "\n"));
        }

        private String comment() {
            return "remark" + comments++;
        }

        private String any(String... choices) {
            return choices[random.nextInt(choices.length)];
        }
    }
}
