package dev.jsx4j.internal.element;

import static dev.jsx4j.memo.Templates.template;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.memo.Memo;
import dev.jsx4j.runtime.TemplateV1;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SpreadVariantsTest {
    private static final String MARKUP = "<chapter><heading level=1 ... tone={} ...>{}</heading>"
            + "<para ... name='a'>{}</para><para x-a={} .../><menu><item ... .../></menu></chapter>";

    private static final Map<String, Object> HEADING =
            Map.of("level", 2, "tone", "urgent", "due", "2020-01-01", "macro", Trusted.of("m"));
    private static final Map<String, Object> PARA = Map.of("name", "a", "x-a", "1", "x-b", "2");

    /** A spread of so many names gets no variant. They are all null, so they add no attribute. */
    private static final Map<String, Object> TOO_MANY_NAMES = new HashMap<>();

    static {
        IntStream.range(0, 200).forEach(i -> TOO_MANY_NAMES.put("x-none" + i, null));
    }

    private static Map<String, Object> someOf(Map<String, Object> valid, Random random) {
        List<String> names = new ArrayList<>(valid.keySet().stream().sorted().toList());
        Collections.shuffle(names, random);
        Map<String, Object> spread = new LinkedHashMap<>();
        for (String name : names.subList(random.nextInt(4) == 0 ? random.nextInt(names.size()) : 0, names.size())) {
            int luck = random.nextInt(40);
            spread.put(luck == 0 ? "unknown" : name, luck == 1 ? "wrong" : luck < 14 ? null : valid.get(name));
        }
        return spread;
    }

    private static Element<Memo> fill(long seed, Map<String, Object> lastSpread) {
        Random random = new Random(seed);
        return template(MARKUP)
                .fill(
                        someOf(HEADING, random),
                        random.nextBoolean() ? "calm" : null,
                        someOf(HEADING, random),
                        "title",
                        someOf(PARA, random),
                        List.of(1, "text"),
                        "named",
                        someOf(PARA, random),
                        someOf(Map.of("price", 3), random),
                        lastSpread);
    }

    private static Object outcome(Element<Memo> element) {
        try {
            return Memo.render(element);
        } catch (MarkupException e) {
            return e.problems().stream().map(Problem::toString).sorted().toList();
        }
    }

    private static Plan.Tag root(Element<Memo> element) {
        Plan plan = Schema.of(Memo.class).plan(element.toMarkup(), problem -> {});
        return (Plan.Tag) plan.parts().get(0);
    }

    @Property(seed = "1", tries = 3000)
    void aVariantGivesTheOutputAndProblemsOfASpreadThatIsMergedInTheRender(@ForAll long seed) {
        Element<Memo> variant = fill(seed, Map.of());
        Element<Memo> merged = fill(seed, TOO_MANY_NAMES);

        assertThat(((Plan.Tag) root(variant).children().get(0)).bindings()).isNotNull();
        assertThat(((Plan.Tag) root(merged).children().get(0)).bindings()).isNull();
        assertThat(outcome(variant)).isEqualTo(outcome(merged));
    }

    @Test
    void theSameNamesShareAPlanWhateverTheirValues() {
        TemplateV1<Memo> para = template("<para .../>");
        Plan.Tag first = root(para.fill(Map.of("x-a", "1")));

        assertThat(root(para.fill(Map.of("x-a", "2")))).isSameAs(first);
        assertThat(first.bindings()).extracting(Plan.Binding::name).containsExactly("x-a");
        assertThat(root(para.fill(Collections.singletonMap("x-a", null))).bindings())
                .isEmpty();
    }

    @Test
    void aNameStaysWithTheSpreadThatGaveIt() {
        TemplateV1<Memo> two = template("<para .../><para .../>");

        assertThat(Memo.render(two.fill(Map.of("x-a", "1"), Map.of()))).isEqualTo("para{x-a=1},para");
        assertThat(Memo.render(two.fill(Map.of(), Map.of("x-a", "1")))).isEqualTo("para,para{x-a=1}");
    }

    @Test
    void namesFromDataCannotFillTheMemory() {
        TemplateV1<Memo> para = template("<para .../>");
        Map<String, Object> huge = new HashMap<>();
        IntStream.range(0, 1000).forEach(i -> huge.put("x-" + i, ""));

        assertThat(root(para.fill(huge)).bindings()).isNull();
        assertThat(IntStream.range(0, 1000).mapToObj(i -> root(para.fill(Map.of("x-" + i, "")))))
                .filteredOn(tag -> tag.bindings() != null)
                .hasSize(64);
    }
}
