package dev.jsx4j;

import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.refusal;
import static dev.jsx4j.memo.Variants.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.internal.tree.TreeWriter;
import dev.jsx4j.memo.Memo;
import dev.jsx4j.memo.Variants;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.Sketch;
import dev.jsx4j.tooling.Verdict;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a schema can say beyond tags and values: roots, markup in attributes, deprecation, formats. */
class VocabularyTest {
    @TempDir
    Path folder;

    private Schema withHeader() {
        return Variants.edited(
                folder,
                "'A list.',",
                "'A list.', 'attributes': {'header': {'content': 'heading (para | verbatim)?'}, 'label': {'content': '(#text | loud)*'}},");
    }

    private static Verdict build(Schema schema, String markup) {
        return Checker.of(schema).root().check(Sketch.of(memo(markup)));
    }

    @Test
    void onlyARootMayBeRenderedThoughAnyPieceMayBeBuiltOrRead() {
        Schema schema =
                Variants.edited(folder, "'version': 1,", "'$schema': 'x.json', 'version': 1, 'roots': ['memo'],");
        String para = "{\"tag\":\"para\"}";

        assertThat(outcome(schema, Elements.fragment(" ", memo("<memo><para/></memo>"))))
                .contains("memo[para]");
        assertThat(refusal(() -> schema.resolve(Elements.fragment(memo("<para/>")))))
                .isEqualTo(
                        "T.jvx:1:2: <para> cannot be the root of a document [misplaced-element]\n  Put it in <memo>.");
        assertThat(outcome(schema, Elements.fragment("text"))).isEqualTo("[misplaced-text]");
        assertThat(build(schema, "<para/>").problems()).isEmpty();
        assertThat(TreeWriter.write(schema, Checker.of(schema).readTree(para, "t", false)))
                .isEqualTo(para);
        assertThat(Checker.of(schema).checkTree(para, "t", false).problems()).hasSize(1);
        assertThat(refusal(() -> Variants.edited(folder, "'version': 1,", "'version': 1, 'roots': ['nemo'],")))
                .contains("no element has the id 'nemo'");
    }

    @Test
    void markupInAnAttributeIsCheckedAgainstItsModelAndFolded() {
        Schema schema = withHeader();
        String list = "<list header={}><item/></list>";

        assertThat(outcome(schema, memo(list, memo("<heading>a</heading><para/>"))))
                .isEqualTo("list{header=[heading[a], para]}[item]");
        assertThat(outcome(schema, memo("<list label={} .../>", "a", Map.of("header", memo("<heading>h</heading>")))))
                .isEqualTo("[missing-child]");
        assertThat(outcome(schema, memo("<list label='a'><item/></list>"))).isEqualTo("list{label=[a]}[item]");
        assertThat(outcome(schema, memo(list, "text"))).isEqualTo("[misplaced-text]");
        assertThat(outcome(schema, memo(list, memo("<heading level={}>a</heading>", 9))))
                .isEqualTo("[invalid-value]");
        assertThat(refusal(() -> schema.resolve(memo(list, memo("<gap/>")))))
                .contains("<gap> cannot stand in 'header' [misplaced-element]");
        assertThat(refusal(() -> schema.resolve(memo(list, List.of()))))
                .contains("'header' needs <heading> [missing-child]");
        assertThat(build(schema, "<list header='a'><item/></list>").problems())
                .extracting(Problem::code)
                .containsExactly("misplaced-text");
    }

    @Test
    void aPlanGivesThePlanOfAnAttributesMarkup() {
        Markup<Memo> list =
                memo("<list label={}><item/></list>", memo("<loud>a</loud>")).toMarkup();
        Plan.Tag tag = (Plan.Tag) withHeader().plan(list, problem -> {}).parts().get(0);
        Markup<?> label = (Markup<?>) tag.bindings().get(0).value(list);

        Plan.Hole content = (Plan.Hole) tag.planOf("label", label).parts().get(0);

        assertThat(content.planOf((Markup<?>) content.value(label)).parts())
                .singleElement()
                .isInstanceOfSatisfying(
                        Plan.Tag.class, loud -> assertThat(loud.name()).isEqualTo("loud"));
    }

    @Test
    void aComponentInAnAttributeIsRenderedOnceWithTheContextOfItsMaking() {
        ContextKey<String> user = ContextKey.named("user");
        AtomicInteger renders = new AtomicInteger();
        Component<Memo> who = () -> memo("{}{}", user.get(), renders.incrementAndGet());

        Element<Memo> list = user.with("Ada", () -> memo("<list label={}><item/></list>", who));

        assertThat(outcome(withHeader(), list)).isEqualTo("list{label=[Ada1]}[item]");
    }

    @Test
    void markupInAttributesCannotNestWithoutEnd() {
        Schema schema = Variants.edited(folder, "'x-*': {", "'more': {'content': 'para'}, 'x-*': {");
        Component<Memo> endless = new Component<>() {
            @Override
            public Element<Memo> render() {
                return memo("<para more={}/>", this);
            }
        };

        assertThat(refusal(() -> schema.resolve(endless))).contains("[too-deep]");
    }

    @Test
    void aTreeHoldsMarkupInAnAttributeUnderItsUsualRules() {
        Schema schema = withHeader();
        String tree =
                "{'tag':'list','attributes':{'header':[{'tag':'heading','children':['a']},{'tag':'%s'}]},'children':[{'tag':'item'}]}"
                        .replace('\'', '"');

        assertThat(TreeWriter.write(schema, Checker.of(schema).readTree(tree.formatted("para"), "t", false)))
                .isEqualTo(tree.formatted("para"));
        assertThat(refusal(() -> Checker.of(schema).readTree(tree.formatted("verbatim"), "t", false)))
                .contains("[untrusted-value]");
        assertThat(Checker.of(schema)
                        .checkTree(tree.formatted("verbatim"), "t", true)
                        .problems())
                .isEmpty();
    }

    @Test
    void whatIsDeprecatedWarnsAndStillRenders() {
        Schema schema = Variants.edited(
                folder,
                "'Text with few pauses.',",
                "'Use <para>.', 'deprecated': true, 'attributes': {'old': {'deprecated': true, 'description': 'Use name.'}},");

        assertThat(build(schema, "<verse old=1/>").warnings())
                .map(Problem::toString)
                .containsExactly(
                        "T.jvx:1:2: <verse> is deprecated [deprecated]\n  Use <para>.",
                        "T.jvx:1:8: 'old' of <verse> is deprecated [deprecated]\n  Use name.");
        assertThat(outcome(schema, memo("<verse old=1/>"))).isEqualTo("verse{old=1}");
    }

    @Test
    void aFormatThatNothingChecksIsAWarning() {
        assertThat(Checker.of(Schema.of(Memo.class)).schemaWarnings()).isEmpty();
        assertThat(Checker.of(Variants.edited(folder, "'format': 'date'", "'format': 'daet'"))
                        .schemaWarnings())
                .singleElement()
                .asString()
                .contains(
                        "schema.json:",
                        "nothing checks the format 'daet'",
                        "[unchecked-format]",
                        "Did you mean 'date'?");
    }

    @Test
    void aFormatThatTheHostChecksElsewhereIsNone() {
        String unchecked = "'$defs': {'level': {'format': 'rank',";

        assertThat(Checker.of(Variants.edited(folder, "'$defs': {'level': {", unchecked))
                        .schemaWarnings())
                .hasSize(1);
        assertThat(Checker.of(Variants.edited(
                                folder, "'$defs': {'level': {", "'formatsCheckedElsewhere': ['rank'], " + unchecked))
                        .schemaWarnings())
                .isEmpty();
    }

    @Test
    void aDateAndTimeHasItsSeconds() {
        Schema schema = Variants.edited(folder, "'format': 'date'", "'format': 'date-time'");

        assertThat(outcome(
                        schema,
                        memo(
                                "<heading due={}>a</heading>",
                                ZonedDateTime.parse("2026-01-02T09:30+01:00[Europe/Paris]"))))
                .isEqualTo("heading{due=2026-01-02T09:30:00+01:00}[a]");
    }
}
