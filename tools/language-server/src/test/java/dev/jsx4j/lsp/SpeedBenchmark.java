package dev.jsx4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Prints how much longer the server takes in a template that reaches 200 others than in one that reaches none. It is
 * no test and asserts no time. docs/editors.md says how to run it.
 */
class SpeedBenchmark {
    private static final int OTHERS = 200;
    private static final int WARM_ROUNDS = Integer.getInteger("jsx4j.warmRounds", 60);
    private static final int ROUNDS = 41;
    private static final String IMPORTS = "import com.acme.memo.Memo; import dev.jsx4j.*; import java.util.List;\n";

    /** A package of templates in which each uses so many further ones. */
    private record Shape(String name, int others, int fanOut) {}

    private static final List<Shape> SHAPES = List.of(
            new Shape("alone", 0, 1),
            new Shape("chain", OTHERS, 1),
            new Shape("tree", OTHERS, 6),
            new Shape("direct", OTHERS, OTHERS));

    @Test
    void printRatios(@TempDir Path folder) throws IOException {
        for (Shape shape : SHAPES) {
            Path sources = Files.createDirectories(folder.resolve(shape.name()));
            for (int i = 1; i <= shape.others(); i++) {
                Files.writeString(sources.resolve("Part" + i + ".jvx"), template(shape, i, "{title}"));
            }
        }
        Map<String, List<Long>> nanos = new LinkedHashMap<>();
        try (Editor editor = Editor.rich()) {
            for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
                if (round == 0) {
                    nanos.clear();
                }
                for (Shape shape : SHAPES) {
                    String uri = folder.resolve(shape.name())
                            .resolve("Part0.jvx")
                            .toUri()
                            .toString();
                    Function<String, Marked> typed = text -> Marked.of(template(shape, 0, text));
                    time(
                            nanos,
                            "java " + shape.name(),
                            () -> assertThat(editor.complete(uri, typed.apply("{title.|}")))
                                    .isNotEmpty());
                    time(
                            nanos,
                            "tag " + shape.name(),
                            () -> assertThat(editor.complete(uri, typed.apply("<|")))
                                    .isNotEmpty());
                    // A quick fix needs the diagnostics of the new text, and does not wait for typing to pause.
                    time(
                            nanos,
                            "diagnostics " + shape.name(),
                            () -> assertThat(editor.fixes(uri, typed.apply("{titel|}")))
                                    .hasSize(1));
                    editor.closeDocument(uri);
                }
            }
        }
        nanos.forEach((name, times) -> {
            double alone = median(nanos.get(name.replaceFirst(" .*", " alone")));
            System.out.printf(
                    Locale.ROOT,
                    "ratio editor-%s %.2f (%.1f ms)%n",
                    name.replace(' ', '-'),
                    median(times) / alone,
                    median(times) / 1e6);
        });
    }

    private static String template(Shape shape, int number, String content) {
        String uses = IntStream.rangeClosed(
                        number * shape.fanOut() + 1, Math.min((number + 1) * shape.fanOut(), shape.others()))
                .mapToObj(other -> "<Part" + other + " title={title} items={items}/>\n")
                .collect(Collectors.joining());
        return "package " + shape.name() + ";" + IMPORTS + """
                public record Part%d(String title, List<String> items) implements Component<Memo> {
                    public Element<Memo> render() {
                        return <>
                            <para>%s</para>
                            <list>{Elements.each(items, item -> <item>{item.strip()}</item>)}</list>
                            %s
                        </>;
                    }
                }
                """.formatted(number, content, uses);
    }

    private static void time(Map<String, List<Long>> nanos, String name, Runnable request) {
        long start = System.nanoTime();
        request.run();
        nanos.computeIfAbsent(name, key -> new ArrayList<>()).add(System.nanoTime() - start);
    }

    private static double median(List<Long> times) {
        return times.stream().sorted().toList().get(times.size() / 2).doubleValue();
    }
}
