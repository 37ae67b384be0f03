package dev.jsx4j;

import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.template;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.internal.discovery.Discovery;
import dev.jsx4j.memo.Memo;
import dev.jsx4j.runtime.TemplateV1;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RuleTest {
    private final List<Object> seen = new ArrayList<>();

    /** Returns a schema with one rule, which notes what it reads of each element with this tag. */
    private Schema reading(String tag, Function<Node.Tag, Object> read) {
        Rule rule = (element, problems) -> {
            if (element.name().equals(tag)) {
                seen.add(read.apply(element));
            }
        };
        return schemaWith(rule);
    }

    private Schema schemaWith(Rule rule) {
        Memo provider = new Memo() {
            @Override
            public List<Rule> rules() {
                return List.of(rule);
            }
        };
        return Discovery.load(provider, getClass().getClassLoader());
    }

    private static void renderTwice(Schema schema, Element<Memo> element) {
        schema.resolve(element);
        schema.resolve(element);
    }

    @Test
    void thatReadsOnlyLiteralsRunsOnce() {
        renderTwice(reading("para", para -> para.attribute("name")), memo("<para name='a' x-b={}>{}</para>", "b", "c"));

        assertThat(seen).containsExactly("a");
    }

    @Test
    void thatMeetsAnUnknownRunsAgainOnEachRender() {
        renderTwice(reading("para", para -> para.attribute("name")), memo("<para name={}/>", "a"));

        assertThat(seen).containsExactly(Node.Unknown.VALUE, "a", "a");
    }

    @Test
    void thatOnlyAsksWhatIsUnsetRunsAgainForARendererOnlyIfSomethingIs() {
        Schema schema = reading("para", para -> para.lacks("name") + " " + para.lacks("x-b"));
        TemplateV1<Memo> para = template("<para name={}>{}</para>");
        schema.plan(para.fill("a", "text").toMarkup(), seen::add);
        schema.plan(para.fill("a", memo("<gap/>")).toMarkup(), seen::add);
        schema.plan(para.fill(null, "text").toMarkup(), seen::add);

        assertThat(seen).containsExactly("false true", "true true");
    }

    @Test
    void thatFindsAProblemWithAnAttributeSetFindsItOnlyWhereItIsSet() {
        Schema schema = schemaWith((element, problems) -> {
            if (!element.lacks("name")) {
                problems.accept(new Problem(element.location(), "named", "it has a name", ""));
            }
        });
        TemplateV1<Memo> para = template("<para name={}/>");

        schema.plan(para.fill((Object) null).toMarkup(), problem -> seen.add(problem.code()));
        assertThat(seen).isEmpty();
        schema.plan(para.fill("a").toMarkup(), problem -> seen.add(problem.code()));
        assertThat(seen).containsExactly("named");
    }

    @Test
    void readsConstantsWithoutRunningAgain() {
        Schema schema = reading("para", para -> para.constant("name") + " " + para.constant("x-b"));
        renderTwice(schema, memo("<para name='a' x-b={} .../>", "b", Map.of()));

        assertThat(seen).containsExactly("a null");
    }

    @Test
    void thatTheRendererChecksIsLeftOutOfPlansAlone() {
        Schema schema = schemaWith(new Rule() {
            @Override
            public void check(Node.Tag element, Consumer<Problem> problems) {
                seen.add(element.attribute("name"));
            }

            @Override
            public boolean isCheckedByRenderer() {
                return true;
            }
        });
        TemplateV1<Memo> para = template("<para name={}/>");
        schema.plan(para.fill("planned").toMarkup(), seen::add);
        schema.resolve(para.fill("resolved"));

        assertThat(seen).containsExactly(Node.Unknown.VALUE, "resolved");
    }

    @Test
    void cannotTrustALiteralThatASpreadMayOverride() {
        reading("para", para -> para.attribute("name")).resolve(memo("<para name='a' .../>", Map.of("name", "b")));

        assertThat(seen).containsExactly(Node.Unknown.VALUE, "b");
    }

    @Test
    void seesItsParentThroughFragments() {
        reading("loud", loud -> String.valueOf(loud.parent()))
                .resolve(memo("<para>{}</para>", memo("a{}", memo("<loud/>"))));

        assertThat(seen).containsExactly("VALUE", "<para>");
    }

    @Test
    void learnsWhatIsForbiddenWithoutRunningAgain() {
        renderTwice(reading("loud", loud -> loud.forbiddenBy("note")), memo("<note>{}</note>", memo("<loud/>")));

        assertThat(seen).containsExactly("note");
    }

    @Test
    void tellsLiteralTextFromData() {
        reading("para", Node.Tag::children).resolve(memo("<para>a{}{}</para>", "b", Trusted.of("c")));

        assertThat(seen.get(1))
                .isEqualTo(List.of(new Node.Text("a", true), new Node.Text("b", false), new Node.Text("c", true)));
    }

    @Test
    void thatAsksTheParentAQuestionGetsOneAnswerForAllSiblings() {
        AtomicInteger asked = new AtomicInteger();
        Function<Node.Tag, Integer> count = parent -> {
            asked.incrementAndGet();
            return parent.children().size();
        };
        Schema schema = reading("gap", gap -> gap.parent() instanceof Node.Tag parent ? parent.computed(count) : "?");
        Element<Memo> page = memo("<para><gap/><gap/>{}</para>", Collections.nCopies(3, memo("<gap/>")));
        schema.resolve(page);
        seen.clear();
        asked.set(0);

        schema.resolve(page);

        assertThat(seen).containsExactly(5, 5, 5, 5, 5);
        assertThat(asked).hasValue(1);
    }
}
