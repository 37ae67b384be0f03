package dev.jsx4j.internal.element;

import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.template;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.memo.Memo;
import dev.jsx4j.memo.Variants;
import dev.jsx4j.runtime.TemplateV1;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.ElementSpec;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Names from data can fill each cache. None may then stay full, which would slow all that comes later. */
class BoundedCachesTest {
    private static Shape shapeOf(Element<?> element) {
        return ((FilledShape<?>) element.toMarkup()).shape();
    }

    @Test
    void factoriesShareAShapeAgainAfterAFloodOfNames() {
        Shape beforeFlood = shapeOf(Elements.create(Memo.class, "para", Map.of("x-early", "")));
        IntStream.range(0, 10_000).forEach(i -> Elements.create(Memo.class, "para", Map.of("x-" + i, "")));

        Supplier<Shape> later = () -> shapeOf(Elements.create(Memo.class, "loud", Map.of("x-later", "")));
        assertThat(later.get().variants).isNull();
        assertThat(later.get()).isSameAs(later.get());
        assertThat(shapeOf(Elements.create(Memo.class, "para", Map.of("x-early", ""))))
                .isNotSameAs(beforeFlood);
    }

    @Test
    void aSpreadsUsualNamesGetAVariantAgainAfterAFloodOfNames() {
        TemplateV1<Memo> para = template("<para .../>");
        IntStream.range(0, 100).forEach(i -> para.fill(Map.of("x-" + i, "")));
        assertThat(shapeOf(para.fill(Map.of("name", ""))).variants).isNotNull();

        IntStream.range(0, 2000).forEach(i -> para.fill(Map.of("name", "")));

        assertThat(shapeOf(para.fill(Map.of("name", ""))).variants).isNull();
    }

    @Test
    void equalPlacesAreOneAgainAfterAFloodOfPlaces(@TempDir Path folder) {
        List<String> codes = IntStream.range(0, 15).mapToObj(i -> "code" + i).toList();
        Checker checker = Checker.of(
                Variants.edited(folder, "'version': 1,", "'version': 1, 'waivable': " + Json.write(codes) + ","));
        for (long bits = 0; bits < 12_000; bits++) {
            Set<String> some = new HashSet<>();
            BitSet.valueOf(new long[] {bits}).stream().forEach(i -> some.add(codes.get(i)));
            checker.root().allowing(some);
        }

        ElementSpec para = checker.vocabulary().element("para").orElseThrow();
        assertThat(checker.root().enter(para)).isEqualTo(checker.root().enter(para));
    }

    @Test
    void aPlanKeepsTheFormsOfTwoRenderersThatTakeTurns() {
        Plan plan = Schema.of(Memo.class).plan(memo("<gap/>").toMarkup(), problem -> {});
        Function<Plan, Object> one = any -> new Object();
        Function<Plan, Object> other = any -> new Object();
        Object first = plan.compiled(one);

        assertThat(plan.compiled(other)).isNotSameAs(first);
        assertThat(plan.compiled(one)).isSameAs(first);
    }
}
