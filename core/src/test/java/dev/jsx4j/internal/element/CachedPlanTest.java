package dev.jsx4j.internal.element;

import static dev.jsx4j.memo.Templates.shape;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CachedPlanTest {
    private final Shape shape = shape("<para/>");

    @Test
    void aShapeFindsThePlanOfEachPlace() {
        List<CachedPlan> plans = cache(128);

        assertThat(plans).allMatch(plan -> shape.planFor(plan.place) == plan);
        assertThat(shape.planFor(new Object())).isNull();
    }

    @Test
    void aFullChainStartsAfresh() {
        List<CachedPlan> plans = cache(130);

        assertThat(plans).filteredOn(plan -> shape.planFor(plan.place) != null).isEqualTo(plans.subList(128, 130));
    }

    private List<CachedPlan> cache(int count) {
        List<CachedPlan> plans = Stream.<CachedPlan>generate(() -> new CachedPlan(new Object()) {})
                .limit(count)
                .toList();
        plans.forEach(shape::cache);
        return plans;
    }
}
