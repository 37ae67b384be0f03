package dev.jsx4j;

import static dev.jsx4j.memo.Templates.memo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.Items;
import dev.jsx4j.memo.Memo;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** A render skips the checks that it can. Whatever it skips, its verdict must be that of the full check. */
class ShortcutsTest {
    private static final LoadedSchema SCHEMA = (LoadedSchema) Schema.of(Memo.class);

    private static final Map<String, List<String>> LIKELY_CHILDREN = Map.of(
            "memo", List.of("heading", "chapter", "para", "list"),
            "chapter", List.of("para", "para", "list", "menu"),
            "heading", List.of("#text"),
            "para", List.of("#text", "loud", "gap"),
            "loud", List.of("#text", "gap"),
            "list", List.of("item"),
            "menu", List.of("item"),
            "item", List.of("#text"),
            "verse", List.of("#text", "gap"),
            "gap", List.of());
    private static final List<String> TAGS =
            LIKELY_CHILDREN.keySet().stream().sorted().toList();
    private static final Map<String, List<String>> ATTRIBUTES = Map.of(
            "para", List.of("name", "x-a"),
            "chapter", List.of("name"),
            "heading", List.of("level", "tone", "due"),
            "item", List.of("price"));
    private static final List<Object> VALUES = List.of("a", "a", "b", "calm", "2020-01-01", 2, 9);

    /** Random markup that is nearly valid. The same seed gives the same tree, however it is cut into templates. */
    private static final class Markup {
        final Random tree;
        final Random cuts;
        final double cutRate;
        final StringBuilder source = new StringBuilder();
        final List<Object> values = new ArrayList<>();

        Markup(Random tree, Random cuts, double cutRate) {
            this.tree = tree;
            this.cuts = cuts;
            this.cutRate = cutRate;
        }

        static Element<Memo> of(long seed, double cutRate) {
            Markup root = new Markup(new Random(seed), new Random(~seed), cutRate);
            return root.element(root.pick(TAGS), 0).toElement();
        }

        Element<Memo> toElement() {
            return memo(source.toString(), values.toArray());
        }

        Markup element(String tag, int depth) {
            source.append('<').append(tag);
            for (String name : ATTRIBUTES.getOrDefault(tag, List.of())) {
                if (tree.nextInt(name.equals("name") ? 2 : 6) == 0) {
                    Object value = pick(VALUES);
                    source.append(' ').append(name).append('=');
                    holeOr(value, value instanceof String ? "'" + value + "'" : value);
                }
            }
            source.append('>');
            if (tag.equals("chapter") && tree.nextInt(8) > 0) {
                child("heading", depth);
            }
            List<String> likely = LIKELY_CHILDREN.get(tag);
            for (int i = depth > 2 ? 0 : tree.nextInt(5); i > 0; i--) {
                if (tree.nextInt(30) == 0) {
                    child(tree.nextBoolean() ? "#text" : pick(TAGS), depth);
                } else if (!likely.isEmpty()) {
                    child(pick(likely), depth);
                }
            }
            source.append("</").append(tag).append('>');
            return this;
        }

        void child(String tag, int depth) {
            if (tag.equals("#text")) {
                Object text = pick(List.of("x", "y", 7));
                holeOr(text, text);
            } else if (cuts.nextDouble() < cutRate / 2) {
                source.append("{}");
                values.add(
                        new Markup(tree, cuts, cutRate).element(tag, depth + 1).toElement());
            } else {
                element(tag, depth + 1);
            }
            if (cuts.nextDouble() < cutRate / 4) {
                source.append("{}");
                values.add(null);
            }
        }

        void holeOr(Object value, Object literal) {
            boolean isHole = cuts.nextDouble() < cutRate;
            source.append(isHole ? "{}" : literal);
            if (isHole) {
                values.add(value);
            }
        }

        <T> T pick(List<T> choices) {
            return choices.get(tree.nextInt(choices.size()));
        }
    }

    private static List<Problem> problemsForRenderer(Element<Memo> element) {
        List<Problem> problems = new ArrayList<>();
        SCHEMA.plan(element.toMarkup(), problems::add);
        return problems;
    }

    private static List<Problem> problemsInFull(Element<Memo> element) {
        List<Problem> problems = new ArrayList<>();
        SCHEMA.resolve(element, true, problems::add);
        return problems;
    }

    @Property(seed = "1", tries = 10_000)
    void aRenderersCheckFindsWhatTheFullCheckFinds(@ForAll long seed, @ForAll boolean fewCuts) {
        Element<Memo> element = Markup.of(seed, fewCuts ? 0.1 : 0.5);

        assertThat(problemsForRenderer(element)).isEqualTo(problemsInFull(element));
    }

    /** Factories share one shape for a tag, and so make runs of like items. Each {@code memo} call makes its own. */
    @Property(seed = "3", tries = 3_000)
    void aRunOfOneTemplateIsJudgedAsItsItemsAreOneByOne(@ForAll long seed) {
        Random random = new Random(seed);
        String parent = TAGS.get(random.nextInt(TAGS.size()));
        List<String> children =
                LIKELY_CHILDREN.get(parent).stream().filter(TAGS::contains).toList();
        String child = children.isEmpty() ? "para" : children.get(random.nextInt(children.size()));
        List<Object> contents = Stream.<Object>generate(() -> random.nextInt(6) == 0 ? memo("<gap></gap>") : "x")
                .limit(2 + random.nextInt(4))
                .toList();
        Element<Memo> shared =
                Elements.each(contents, content -> Elements.create(Memo.class, child, Map.of(), content));
        Element<Memo> apart = Elements.each(contents, content -> memo("<" + child + ">{}</" + child + ">", content));
        String around = "<" + parent + ">{}</" + parent + ">";

        assertThat(problemsForRenderer(memo(around, shared)).stream().map(Problem::message))
                .containsExactlyElementsOf(problemsInFull(memo(around, apart)).stream()
                        .map(Problem::message)
                        .toList());
        assertThat(isOneRun(apart)).isFalse();
        assertThat(isOneRun(shared))
                .isEqualTo(contents.stream().map(Object::getClass).distinct().count() == 1);
    }

    private static boolean isOneRun(Element<Memo> loop) {
        return ((Items) ((FilledShape<?>) loop).value(0)).sampleOfAll() != null;
    }

    @Property(seed = "2", tries = 10_000)
    void dataIsRefusedWhereTheSameLiteralsAre(@ForAll long seed) {
        boolean isValid = problemsInFull(Markup.of(seed, 0)).isEmpty();

        assertThat(problemsForRenderer(Markup.of(seed, 0.5)).isEmpty()).isEqualTo(isValid);
        Statistics.collect(isValid);
        Statistics.coverage(seen -> {
            seen.check(true).percentage(share -> share > 20);
            seen.check(false).percentage(share -> share > 20);
        });
    }
}
