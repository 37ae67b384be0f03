package dev.jsx4j.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.benchmarks.catalog.Components;
import dev.jsx4j.benchmarks.fortunes.FortunesBytes;
import dev.jsx4j.benchmarks.slack.SlackMessage;
import dev.jsx4j.benchmarks.table.PreformattedTable;
import dev.jsx4j.benchmarks.table.TableBytes;
import dev.jsx4j.benchmarks.table.TableString;
import dev.jsx4j.spi.Json;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.openjdk.jmh.annotations.Benchmark;

/** Shows that the engines of a benchmark do the same work: on all its data, their outputs parse to the same thing. */
final class Equivalence {
    static final List<Class<?>> COMPARISONS = List.of(
            TableBytes.class,
            PreformattedTable.class,
            TableString.class,
            Components.class,
            FortunesBytes.class,
            SlackMessage.class);

    /** At least as many as any benchmark has inputs. */
    private static final int CALLS = 64;

    private Equivalence() {}

    /** Returns a line for each engine whose output differs from that of jsx4j. */
    static List<String> differences(Class<?> benchmark) throws ReflectiveOperationException {
        List<Object> expected = outputs(benchmark.getMethod("jsx4j"));
        List<String> differences = new ArrayList<>();
        for (Method engine : benchmark.getMethods()) {
            if (engine.isAnnotationPresent(Benchmark.class)) {
                List<Object> actual = outputs(engine);
                for (int call = 0; call < CALLS; call++) {
                    if (!actual.get(call).equals(expected.get(call))) {
                        differences.add(engine + " gives\n" + actual.get(call) + "\nand not\n" + expected.get(call));
                        break;
                    }
                }
            }
        }
        return differences;
    }

    /** Returns what a page or a JSON object means, however it is spelled. */
    static Object meaning(String output) {
        if (output.startsWith("{")) {
            return Objects.requireNonNull(Json.parse(output, "output"));
        }
        Document page = Jsoup.parse(output);
        page.outputSettings().prettyPrint(false);
        return page.expectFirst("html").outerHtml();
    }

    private static List<Object> outputs(Method engine) throws ReflectiveOperationException {
        Object state = engine.getDeclaringClass().getConstructor().newInstance();
        List<Object> outputs = new ArrayList<>();
        for (int call = 0; call < CALLS; call++) {
            Object output = engine.invoke(state);
            outputs.add(meaning(output instanceof byte[] bytes ? new String(bytes, UTF_8) : (String) output));
        }
        return outputs;
    }
}
