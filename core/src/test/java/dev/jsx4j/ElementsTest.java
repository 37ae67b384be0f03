package dev.jsx4j;

import static dev.jsx4j.Elements.each;
import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.refusal;
import static dev.jsx4j.memo.Templates.renderErrors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.internal.element.FactoryShapes;
import dev.jsx4j.memo.Memo;
import dev.jsx4j.spi.Importer;
import dev.jsx4j.spi.Json;
import java.net.URI;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ElementsTest {
    @Test
    void holesTakeEveryKindOfText() {
        Object values = Arrays.asList(
                "a", 1, 2.5, 'c', DayOfWeek.MONDAY, LocalDate.of(2026, 3, 1), URI.create("/x"), CharBuffer.wrap("s"));

        assertThat(Memo.render(memo("<para>{}</para>", values))).isEqualTo("para[a12.5cMONDAY2026-03-01/xs]");
    }

    @Test
    void nullBooleansAndEmptyContainersGiveNothing() {
        assertThat(Memo.render(memo("<para>{}{}{}{}{}</para>", null, true, Optional.empty(), List.of(), "")))
                .isEqualTo("para");
    }

    @Test
    void containersAreFlattenedInOrder() {
        Object nested = List.of(new int[] {1, 2}, Stream.of(Optional.of("a"), OptionalInt.of(3)), memo("<gap/>"));

        assertThat(Memo.render(memo("<para>{}</para>", nested))).isEqualTo("para[12a3, gap]");
    }

    @Test
    void anElementDoesNotChangeWithWhatItWasMadeFrom() {
        List<String> words = new ArrayList<>(List.of("a"));
        StringBuilder text = new StringBuilder("b");
        Element<Memo> element = memo("<heading tags={}>{}{}{}</heading>", words, words, text, Stream.of("c"));
        words.add("late");
        text.append("late");

        assertThat(List.of(Memo.render(element), Memo.render(element))).containsOnly("heading{tags=[a]}[abc]");
    }

    @Test
    void eachMapsIterablesAndArrays() {
        assertThat(Memo.render(memo("<list>{}</list>", each(List.of(1, 2), n -> memo("<item>{}</item>", n)))))
                .isEqualTo("list[item[1], item[2]]");
        assertThat(Memo.render(each(new String[] {"a", "b"}, s -> s.equals("a") ? null : s)))
                .isEqualTo("b");
    }

    @Test
    void anyOtherObjectIsRefusedWhereItIsPut() {
        assertThat(refusal(() -> memo("<para>{}</para>", List.of(new Object()))))
                .isEqualTo("""
                T.jvx:1:7: a java.lang.Object cannot be content [hole-type]
                  Give text, a number or an element. If its toString() is what you want, call it.""");
        assertThat(refusal(() -> Elements.fragment(Path.of("a")))).contains("[hole-type]");
    }

    @Test
    void aListThatHoldsItselfIsRefused() {
        List<Object> loop = new ArrayList<>();
        loop.add(List.of(loop));

        assertThat(refusal(() -> Elements.fragment(loop))).contains("[too-deep]");
        assertThat(refusal(() -> memo("<heading tags={}/>", loop))).contains("[too-deep]");
    }

    @Test
    void elementsNest512DeepAndNoDeeper() {
        Element<Memo> deep = memo("<loud/>");
        for (int depth = 1; depth < 512; depth++) {
            deep = memo("<loud>{}</loud>", memo("x{}", deep));
        }
        Element<Memo> deepest = deep;

        assertThat(Memo.render(deepest)).startsWith("loud[x, loud[");
        assertThat(refusal(() -> memo("<loud>{}</loud>", deepest))).contains("more than 512 deep [too-deep]");
    }

    @Test
    void fragmentsCannotNestWithoutEndEither() {
        assertThat(refusal(() -> {
                    Element<Memo> chain = memo("x");
                    for (int i = 0; i < 100_000; i++) {
                        chain = memo("x{}", chain);
                    }
                }))
                .contains("[too-deep]");
    }

    @Test
    void elementsFromPlainJavaMixWithMarkupAndBorrowItsLocation() {
        Element<Memo> good = Elements.create(Memo.class, "loud", Map.of(), "a", memo("<gap/>"));
        Element<Memo> bad = Elements.create(Memo.class, "loud", Map.of("size", 3));

        assertThat(Memo.render(memo("<para>{}</para>", good))).isEqualTo("para[loud[a, gap]]");
        assertThat(renderErrors(memo("<para>{}</para>", bad))).isEqualTo("""
                T.jvx:1:7: <loud> has no attribute 'size' [unknown-attribute]
                  It takes no attributes.""");
    }

    @Test
    void aBranchThatABuilderHoldsIsEmptiedWithTheRest() {
        FactoryShapes.Branch held = FactoryShapes.of(Memo.class, "para");
        FactoryShapes.Branch named = held.with("name");
        assertThat(held.with("name")).isSameAs(named);

        IntStream.range(0, 5000).forEach(i -> held.with("x-" + i));

        assertThat(held.with("name")).isNotSameAs(named);
    }

    @Test
    void anyNumberOfAttributeNamesCanBeUsed() {
        Map<String, String> many = new LinkedHashMap<>();
        for (int i = 0; i < 5000; i++) {
            String name = "x-"
                    + Integer.toString(i)
                            .chars()
                            .mapToObj(c -> Character.toString(c + 49))
                            .collect(Collectors.joining());
            many.put(name, "v");
            assertThat(Memo.render(Elements.create(Memo.class, "para", Map.of(name, "v"))))
                    .isEqualTo("para{" + name + "=v}");
        }

        assertThat(Memo.render(Elements.create(Memo.class, "para", many))).isEqualTo("para" + many);
    }

    @Test
    void anImportedElementPointsIntoItsPayload() {
        Location place = Json.locate((Map<?, ?>) Json.parse("{\n \"kind\": 1}", "in.json"), "kind");

        assertThat(renderErrors(Importer.element(Memo.class, "glorp", place, Map.of(), List.of())))
                .startsWith("in.json:2:2: <glorp> is not a memo element");
    }

    @Test
    void anotherHostsElementIsRefused() {
        assertThat(renderErrors(memo("<para>{}</para>", Elements.create(Thread.class, "loud", Map.of()))))
                .isEqualTo("""
                        an Element<Thread> cannot be rendered as memo [wrong-host]
                          Only an Element<Memo> can.""");
    }

    @Test
    void oneElementRendersTheSameOnManyThreads() {
        Element<Memo> list = memo("<list>{}</list>", each(List.of(1, 2, 3), n -> memo("<item>{}</item>", n)));

        assertThat(IntStream.range(0, 2000).parallel().mapToObj(i -> Memo.render(list)))
                .containsOnly("list[item[1], item[2], item[3]]");
    }

    @Test
    void eachTakesMapsPrimitiveArraysAndAnIndex() {
        assertThat(Memo.render(Elements.fragment(
                        Elements.each(new TreeMap<>(Map.of("b", 2, "a", 1)), (key, value) -> key + value),
                        Elements.each(new int[] {3, 4}, Integer::toString),
                        Elements.each(new long[] {5}, n -> n + 1),
                        Elements.each(new double[] {.5}, n -> n),
                        Elements.each("xy".toCharArray(), Character::toUpperCase),
                        Elements.each(new boolean[] {true}, on -> on ? "+" : "-"),
                        Elements.eachIndexed(List.of("p", "q"), (item, i) -> item + i),
                        Elements.eachIndexed(new String[] {"r"}, (item, i) -> item + i),
                        Elements.each(List.of("s"), String::toUpperCase))))
                .isEqualTo("a1b23460.5XY+p0q1r0S");
    }
}
