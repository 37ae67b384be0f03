package dev.jsx4j.html.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.html.Html;
import dev.jsx4j.html.HtmlRenderer;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Four times the elements must take about four times the work, and not sixteen. Work is counted in allocated bytes,
 * since each look at an element makes an object for it.
 */
class LinearWorkTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final HtmlRenderer RENDERER = Html.reportingTo(problem -> {});

    private static final Map<String, IntFunction<Element<Html>>> PAGES = new TreeMap<>(Map.of(
            "hidden mains", n -> tag("div", many(n, tag("main", Map.of("hidden", true)))),
            "visible mains", n -> tag("div", many(n, tag("main"))),
            "styles", n -> tag("div", many(n, tag("style"))),
            "images in a figure", n -> tag("figure", many(n, image()), tag("figcaption", "c")),
            "images with no caption", n -> tag("figure", many(n, tag("p", image()))),
            "images in a picture", n -> tag("picture", many(n, tag("source")), many(n, image())),
            "nested labels", n -> nested(n / 2, "label", Map.of()),
            "nested buttons by role", n -> nested(n / 2, "span", Map.of("role", "button")),
            "options", n -> tag("select", many(n, tag("option", Map.of("selected", true), "a"))),
            "rows", n -> tag("table", many(n, tag("tr", tag("td", Map.of("rowspan", 0)))))));

    private static Element<Html> tag(String name, Object... content) {
        return tag(name, Map.of(), content);
    }

    private static Element<Html> tag(String name, Map<String, ?> attributes, Object... content) {
        return Elements.create(Html.class, name, attributes, content);
    }

    private static Element<Html> image() {
        return tag("img", Map.of("src", "a"));
    }

    private static List<Element<Html>> many(int count, Element<Html> element) {
        return Collections.nCopies(count, element);
    }

    private static Element<Html> nested(int depth, String name, Map<String, ?> attributes) {
        return tag(name, attributes, tag("input"), depth == 0 ? "" : nested(depth - 1, name, attributes));
    }

    private static long workOf(Element<Html> page) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        RENDERER.bytes(page);
        Html.check(page);
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    @TestFactory
    Stream<DynamicTest> workGrowsInStepWithThePage() {
        return PAGES.entrySet().stream()
                .map(page -> DynamicTest.dynamicTest(page.getKey(), () -> {
                    Element<Html> small = page.getValue().apply(100);
                    Element<Html> large = page.getValue().apply(400);
                    // The first renders link the templates and compile the busy ones.
                    IntStream.range(0, 4).forEach(i -> workOf(large));

                    assertThat(workOf(large)).as(page.getKey()).isLessThan(6 * workOf(small));
                }));
    }
}
