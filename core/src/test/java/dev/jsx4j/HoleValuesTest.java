package dev.jsx4j;

import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.refusal;
import static dev.jsx4j.memo.Templates.renderErrors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.memo.Memo;
import dev.jsx4j.spi.Json;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HoleValuesTest {
    private final AtomicInteger closed = new AtomicInteger();

    private Stream<String> lines() {
        return Stream.of("a", "b").onClose(closed::incrementAndGet);
    }

    @Test
    void aStreamIsClosedWhereverItStands() {
        memo("<para>{}</para>", lines());
        memo("<para>{}</para>", List.of(Optional.of(lines())));
        memo("<para>{}</para>", IntStream.of(1).onClose(closed::incrementAndGet));
        memo("<heading tags={}/>", lines());
        memo("<heading .../>", Map.of("tags", lines()));
        memo("<heading tags={} .../>", lines(), Map.of("tags", List.of()));
        Elements.each(List.of(1), item -> lines());

        assertThat(closed).hasValue(7);
    }

    @Test
    void aStreamIsClosedWhenItOrAnEarlierValueFails() {
        Stream<Object> failing = lines().map(line -> new Object());

        assertThat(refusal(() -> memo("<para>{}{}</para>", failing, lines()))).contains("[hole-type]");
        assertThat(refusal(() -> Elements.fragment(new Object(), lines()))).contains("[hole-type]");
        assertThat(closed).hasValue(3);
    }

    /** Were each round to copy all before it, this would copy 10^11 items and never end. */
    @Test
    void aFragmentGrowsInALoopAtEitherEnd() {
        Element<Memo> all = Elements.fragment();
        Deque<String> expected = new ArrayDeque<>();
        for (int i = 0; i < 500_000; i++) {
            String next = i + " ";
            if (i % 3 == 0) {
                all = Elements.fragment(next, all);
                expected.addFirst(next);
            } else {
                all = Elements.fragment(all, next);
                expected.addLast(next);
            }
        }

        assertThat(Memo.render(all).equals(String.join("", expected))).isTrue();
    }

    @Test
    void aLongFragmentIsNotChangedByThoseMadeFromIt() {
        Element<Memo> start = Elements.fragment("a".repeat(40).chars().mapToObj(Character::toString));
        Element<Memo> one = Elements.fragment(start, "b");
        Element<Memo> other = Elements.fragment(start, "c", one);

        assertThat(Memo.render(other)).isEqualTo("a".repeat(40) + "c" + "a".repeat(40) + "b");
        assertThat(Memo.render(start)).isEqualTo("a".repeat(40));
    }

    @Test
    void aWholeNumberLosesItsFractionOnlyWhereAnIntegerIsWanted() {
        for (Object two : List.of(2.0, 2f, new BigDecimal("2.00"))) {
            assertThat(Memo.render(memo("<heading level={}>a</heading>", two))).isEqualTo("heading{level=2}[a]");
        }
        assertThat(renderErrors(memo("<heading level={}>a</heading>", 2.5))).contains("[invalid-value]");
        assertThat(Memo.render(memo("<menu><item price={}/></menu>", 2.0))).isEqualTo("menu[item{price=2.0}]");
    }

    @Test
    void nullAndEmptyOptionalsAreLeftOutOfAListOfText() {
        List<Object> tags = Arrays.asList("a", null, Optional.empty(), Optional.of("b"));

        assertThat(Memo.render(memo("<heading tags={}>a</heading>", tags))).isEqualTo("heading{tags=[a, b]}[a]");
    }

    @Test
    void jsonTakesWhatAnAttributeTakesAndAsksAboutTheRest() {
        Object value = Arrays.asList(Set.of(DayOfWeek.MONDAY), null, Trusted.of("t"), new int[] {1}, Locale.ITALY);

        assertThat(Json.write(Json.plain(value, other -> Map.of("is", Optional.of(other.toString())))))
                .isEqualTo("[[\"MONDAY\"],null,\"t\",[1],{\"is\":\"it_IT\"}]");
    }
}
