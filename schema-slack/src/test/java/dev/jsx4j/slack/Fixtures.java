package dev.jsx4j.slack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.MarkupException;
import dev.jsx4j.spi.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/** What makes a test three lines. */
final class Fixtures {
    static final String URL = "https://example.com/a.png";

    private Fixtures() {}

    static Element<Slack> tag(String name, Object... content) {
        return Elements.create(Slack.class, name, Map.of(), content);
    }

    static Element<Slack> inMessage(Object... content) {
        return tag("message", content);
    }

    static Element<Slack> inModal(Object... content) {
        return Elements.create(Slack.class, "modal", Map.of("title", "T", "submit", "S"), content);
    }

    static Element<Slack> inActions(Object... content) {
        return inMessage(tag("actions", content));
    }

    static Element<Slack> inInput(Object... content) {
        return inModal(Elements.create(Slack.class, "input", Map.of("label", "L"), content));
    }

    static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    static Object parse(String json) {
        return Json.parse(json, "expected");
    }

    /** Returns what a path of keys and indexes leads to in an element's JSON. */
    static Object at(Element<Slack> surface, Object... path) {
        Object value = parse(Slack.json(surface));
        for (Object step : path) {
            value = step instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(step);
        }
        return value;
    }

    /** Returns the mrkdwn that a section makes of some content. */
    static String mrkdwn(Object... content) {
        return (String) at(inMessage(tag("section", content)), "blocks", 0, "text", "text");
    }

    /** Also checks that import gives the same JSON back, so each example tests both ways. */
    static void assertJson(Element<Slack> surface, String expected) {
        assertThat(at(surface)).isEqualTo(parse(expected));
        assertThat(at(Slack.parse(expected))).as("after import").isEqualTo(parse(expected));
    }

    static void assertBlock(Element<Slack> block, String expected) {
        assertJson(inMessage(block), "{\"blocks\": [" + expected + "]}");
    }

    /** Returns each problem's message and code, a line each. */
    static String refusal(Element<Slack> surface) {
        return refused(() -> Slack.json(surface)).problems().stream()
                .map(problem -> problem.message() + " [" + problem.code() + "]")
                .collect(Collectors.joining("\n"));
    }

    static MarkupException refused(Executable call) {
        return assertThrows(MarkupException.class, call);
    }
}
