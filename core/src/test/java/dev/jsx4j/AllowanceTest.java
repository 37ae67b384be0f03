package dev.jsx4j;

import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.refusal;
import static dev.jsx4j.memo.Templates.template;
import static dev.jsx4j.memo.Variants.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.internal.tree.TreeWriter;
import dev.jsx4j.memo.Memo;
import dev.jsx4j.memo.Variants;
import dev.jsx4j.runtime.TemplateV1;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.Sketch;
import dev.jsx4j.tooling.Verdict;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllowanceTest {
    private static final String WAIVABLE = "'waivable': ['unknown-element', 'unknown-attribute', 'missing-attribute',"
            + " 'invalid-value', 'duplicate-value', 'misplaced-element', 'misplaced-text', 'forbidden-descendant',"
            + " 'child-order', 'missing-child', 'too-many-children', 'second-gap', 'empty-para'],";

    /** A rule that points at a child of the element that it checks. */
    private static final Rule ONE_GAP = (element, problems) -> {
        if (element.name().equals("loud")) {
            element.children().stream()
                    .filter(child -> child instanceof Node.Tag tag && tag.name().equals("gap"))
                    .skip(1)
                    .forEach(gap -> problems.accept(new Problem(((Node.Tag) gap).location(), "second-gap", "", "")));
        }
    };

    private static final Rule WARN_OF_EMPTY_PARA = new Rule() {
        @Override
        public void check(Node.Tag element, Consumer<Problem> problems) {
            if (element.name().equals("para") && element.children().isEmpty()) {
                problems.accept(new Problem(element.location(), "empty-para", "<para> is empty", ""));
            }
        }

        @Override
        public boolean onlyWarns() {
            return true;
        }
    };

    private static Schema schema;

    @BeforeAll
    static void load(@TempDir Path folder) {
        schema = Variants.edited(folder, "'version': 1,", "'version': 1, " + WAIVABLE, ONE_GAP, WARN_OF_EMPTY_PARA);
    }

    private static Verdict build(Schema of, String markup, Object... values) {
        return Checker.of(of).root().check(Sketch.of(memo(markup, values)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unknown-element      | <para><blink@ rate='2'>a</blink></para>            | para[blink{rate=2}[a]]
            unknown-attribute    | <para@ size='2'/>                                  | para{size=2}
            missing-attribute    | <menu><item@/></menu>                              | menu[item]
            invalid-value        | <heading@ level=9>a</heading>                      | heading{level=9}[a]
            duplicate-value      | <memo><para name='a'/><para@ name='a'/></memo>     | memo[para{name=a}, para{name=a}]
            misplaced-element    | <para><para@/></para>                              | para[para]
            misplaced-text       | <menu@>a</menu>                                    | menu[a]
            forbidden-descendant | <note><note@/></note>                              | note[note]
            child-order          | <memo><para/><heading@>a</heading></memo>          | memo[para, heading[a]]
            missing-child        | <list@/>                                           | list
            too-many-children    | <verse><gap/><gap@/></verse>                       | verse[gap, gap]
            second-gap           | <loud><gap/><gap@/></loud>                         | loud[gap, gap]
            """)
    void waivesItsCodeOnTheElementThatTheErrorPointsAtOrOnAnAncestor(String code, String markup, String output) {
        String allowance = " jsx4j:allow='" + code + "'";
        String bare = markup.replace("@", "");

        assertThat(outcome(schema, memo(bare))).isEqualTo("[" + code + "]");
        assertThat(build(schema, bare).problems().get(0).advice())
                .endsWith("To keep it as it is, write jsx4j:allow=\"" + code + "\" on the element.");
        assertThat(outcome(schema, memo(markup.replace("@", allowance)))).isEqualTo(output);
        assertThat(build(schema, markup.replace("@", allowance)).problems()).isEmpty();
        assertThat(outcome(schema, memo(bare.replaceFirst("<\\w+", "$0" + allowance))))
                .isEqualTo(output);
        assertThat(outcome(schema, memo(markup.replace("@", " jsx4j:allow='empty-para'"))))
                .isEqualTo("[" + code + "]");
    }

    @Test
    void reachesIntoHolesAndNotToSiblings() {
        Element<Memo> breach = memo("<heading level={}>a</heading>", 9);

        assertThat(outcome(schema, memo("<memo jsx4j:allow='invalid-value'>{}</memo>", breach)))
                .isEqualTo("memo[heading{level=9}[a]]");
        assertThat(outcome(schema, memo("<memo>{}<para jsx4j:allow='invalid-value'/></memo>", breach)))
                .isEqualTo("[invalid-value]");
    }

    @Test
    void onAChildInAHoleWaivesWhatItsParentsRuleSaysOfIt() {
        assertThat(outcome(schema, memo("<loud><gap/>{}</loud>", memo("and then <gap jsx4j:allow='second-gap'/>"))))
                .isEqualTo("loud[gap, and then , gap]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<para jsx4j:allow='unknown-attribute' run={}/>",
                "<blink jsx4j:allow='unknown-element' run={}/>",
                "<heading jsx4j:allow='untrusted-value invalid-value' macro={}>a</heading>",
                "<para jsx4j:allow={}/>",
                "<program jsx4j:allow='untrusted-value misplaced-text'>{}</program>"
            })
    void neverLetsDataIntoCode(String markup) {
        assertThat(outcome(schema, memo(markup, "data"))).isEqualTo("[untrusted-value]");
    }

    @Test
    void anAllowedUnknownAttributeTakesNoDataByASpreadEither() {
        String markup = "<para jsx4j:allow='unknown-attribute' .../>";

        assertThat(outcome(schema, memo(markup, Map.of("run", "data")))).isEqualTo("[untrusted-value]");
        assertThat(outcome(schema, memo(markup, Map.of("run", Trusted.of("x")))))
                .isEqualTo("para{run=x}");
        assertThat(build(schema, "<para jsx4j:allow='unknown-attribute' run={}/>", "data")
                        .problems())
                .extracting(Problem::code)
                .containsExactly("untrusted-value");
    }

    @Test
    void nothingMayBeMisplacedInAnElementThatHoldsCode() {
        String markup =
                "<program jsx4j:allow='misplaced-element'><loud jsx4j:allow='misplaced-element'>{}</loud></program>";

        assertThat(outcome(schema, memo(markup, "data"))).isEqualTo("[misplaced-element]");
    }

    @Test
    void holdsWhenAComponentForwardsItAsALiteralButNotAsData() {
        TemplateV1<Memo> para = template("<para size='2' .../>");

        assertThat(outcome(schema, para.fill(Map.of("jsx4j:allow", Trusted.of("unknown-attribute")))))
                .isEqualTo("para{size=2}");
        assertThat(outcome(schema, para.fill(Map.of("jsx4j:allow", Trusted.of("invalid-value")))))
                .isEqualTo("[unknown-attribute]");
        assertThat(outcome(schema, para.fill(Map.of("jsx4j:allow", "unknown-attribute"))))
                .contains("untrusted-value");
    }

    @Test
    void holdsInATrustedTreeAloneAndIsWrittenBack() {
        String tree = "{\"tag\":\"para\",\"attributes\":{\"size\":2,\"jsx4j:allow\":\"unknown-attribute\"},"
                + "\"children\":[{\"tag\":\"gap\"}]}";

        assertThat(TreeWriter.write(schema, Checker.of(schema).readTree(tree, "t", true)))
                .isEqualTo(tree);
        assertThat(Checker.of(schema).checkTree(tree, "t", false).problems())
                .extracting(Problem::code)
                .containsExactly("unknown-attribute", "untrusted-value");
    }

    @Test
    void thatCanWaiveNothingIsAWarning() {
        assertThat(build(schema, "<gap jsx4j:allow='invalid-valeu child-order'/>")
                        .warnings())
                .map(Problem::toString)
                .containsExactly("""
                        T.jvx:1:6: jsx4j:allow cannot waive "invalid-valeu" [useless-allowance]
                          Did you mean 'invalid-value'?""");
        assertThat(build(schema, "<gap jsx4j:allow=' '/>").warnings()).hasSize(1);
    }

    @Test
    void waivesNothingForAHostThatListsNoCodes() {
        Verdict verdict = build(Schema.of(Memo.class), "<blink jsx4j:allow='unknown-element'/>");

        assertThat(verdict.problems()).extracting(Problem::code).containsExactly("unknown-element");
        assertThat(verdict.problems().get(0).advice()).doesNotContain("jsx4j:allow");
        assertThat(verdict.warnings().get(0).advice()).startsWith("No error can be waived in memo.");
    }

    @Test
    void noHostCanListTheCodeThatKeepsDataOut(@TempDir Path folder) {
        assertThat(refusal(() ->
                        Variants.edited(folder, "'version': 1,", "'version': 1, 'waivable': ['untrusted-value'],")))
                .contains("cannot be waived [invalid-schema]");
    }

    @Test
    void aRuleThatOnlyWarnsIsHeardByTheBuildAloneAndCanBeWaived() {
        assertThat(outcome(schema, memo("<para/>"))).isEqualTo("para");
        assertThat(build(schema, "<para/>").warnings())
                .extracting(Problem::code)
                .containsExactly("empty-para");
        assertThat(Checker.of(schema)
                        .checkTree("{\"tag\":\"para\"}", "t", false)
                        .warnings())
                .extracting(Problem::code)
                .containsExactly("empty-para");
        assertThat(build(schema, "<para jsx4j:allow='empty-para'/>").warnings()).isEmpty();
    }
}
