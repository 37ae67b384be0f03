package dev.jsx4j.html.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.xml.sax.SAXException;

/** Has the Nu Html Checker judge the schema. It prints the figures that contributing/html-schema.md gives. */
@Tag("slow")
class NuJudgeTest {
    /** What an attribute that refers to an id is given to refer to. */
    private static final Map<String, Tree> TARGETS = Map.of(
            "form", Tree.parse("<form id='t'/>"),
            "list", Tree.parse("<datalist id='t'/>"),
            "popovertarget", Tree.parse("<div id='t' popover=''/>"),
            "usemap", Tree.parse("<map name='m'/>"));

    private static final Tree USUAL_TARGET = Tree.parse("<input id='t'/>");
    private static final List<Sample> SAMPLES = Sample.all();
    private static final Values VALUES = new Values();
    private static final int PARTS = 5;
    private static final List<Score> SCORES = new ArrayList<>();
    private static Nu nu;

    @BeforeAll
    static void startNu() throws Exception {
        nu = new Nu();
    }

    @AfterAll
    static void weCatchNearlyAllThatNuRefusesInAllPartsTogether() {
        if (SCORES.size() == PARTS) {
            assertThat(Score.percentCaught(SCORES)).isGreaterThanOrEqualTo(95);
        }
    }

    @BeforeEach
    void clearNu() throws SAXException {
        nu.forget();
    }

    /** Each element, and text, in each element: as its last child, and as its only one. */
    @Test
    void weAgreeOnParentsAndChildren() throws IOException {
        Score score = new Score("pairs");
        List<Object> children = new ArrayList<>(List.of("x"));
        SAMPLES.stream().map(Sample::element).distinct().forEach(children::add);
        for (Sample parent : SAMPLES) {
            for (Object child : parent.isVariant() ? List.of() : children) {
                Tree appended = parent.element().plus(child);
                for (Tree element : distinct(appended, parent.element().withChildren(List.of(child)))) {
                    score.judge(
                            nu,
                            element.toString(),
                            parent.language(),
                            parent.page().fill(element));
                }
            }
        }
        assertAgreement(score);
    }

    /** Each attribute of each element, with a good and a bad value; and each option, where it first occurs. */
    @Test
    void weAgreeOnAttributeValues() throws IOException {
        Score good = new Score("good-values");
        Score bad = new Score("bad-values");
        Set<List<Object>> seen = new HashSet<>();
        for (Sample sample : standardSamples()) {
            VALUES.of(sample.definition().id()).forEach((name, choice) -> {
                if (!sample.isVariant() || !name.startsWith("on")) {
                    int options =
                            seen.add(List.of(name, choice)) ? choice.good().size() : 1;
                    choice.good().subList(0, options).forEach(value -> judge(good, sample, name, value));
                    choice.bad().forEach(value -> judge(bad, sample, name, value));
                }
            });
        }
        good.publish();
        SCORES.add(good);
        assertAgreement(bad);
        // Nu refuses many good values because its grammar is older than the standards, so those count only in the sum.
        assertThat(good.wronglyRefused()).isEmpty();
    }

    @Test
    void weAgreeOnTheAttributesThatAnElementLacks() throws IOException {
        Score score = new Score("other-names");
        for (Sample sample : standardSamples()) {
            Set<String> own = VALUES.of(sample.definition().id()).keySet();
            for (String name : sample.isVariant() ? Set.<String>of() : VALUES.allNames()) {
                if (!own.contains(name)) {
                    judge(score, sample, name, VALUES.ofName(name).good().get(0));
                }
            }
        }
        assertAgreement(score);
    }

    /** Each role on each element, and each ARIA attribute with each role. */
    @Test
    void weAgreeOnRoles() throws IOException, SAXException {
        Score score = new Score("roles");
        for (Sample sample : standardSamples()) {
            VALUES.roles().forEach(role -> judge(score, sample, "role", role));
            nu.forget();
        }
        Sample div = SAMPLES.stream()
                .filter(sample -> sample.name().equals("div"))
                .findFirst()
                .orElseThrow();
        for (String role : VALUES.roles()) {
            Sample withRole = new Sample("div", div.definition(), div.element().with("role", role), div.page());
            VALUES.of("div").forEach((name, choice) -> {
                if (name.startsWith("aria-")) {
                    judge(score, withRole, name, choice.good().get(0));
                }
            });
        }
        assertAgreement(score);
    }

    private static void assertAgreement(Score score) throws IOException {
        score.publish();
        SCORES.add(score);
        assertThat(score.wronglyRefused()).isEmpty();
        assertThat(Score.percentCaught(List.of(score))).isGreaterThanOrEqualTo(95);
    }

    private static void judge(Score score, Sample sample, String name, String value) {
        Tree element = sample.element().with(name, value);
        Tree document = sample.page().fill(element);
        if (value.equals("t") || value.equals("#m")) {
            Tree body = (Tree) document.children().get(1);
            Tree target = TARGETS.getOrDefault(name, USUAL_TARGET);
            document = document.withChildren(List.of(document.children().get(0), body.plus(target)));
        }
        String family = name.startsWith("on") ? "handler" : name.matches("aria-.*|role") ? "ARIA" : "other";
        score.judge(nu, sample.name() + " " + element, sample.language() + " " + family, document);
    }

    /** Nu looks at no attribute of a custom element, while we hold the global ones to their types. */
    private static List<Sample> standardSamples() {
        return SAMPLES.stream()
                .filter(sample -> !sample.name().equals("custom-element"))
                .toList();
    }

    private static List<Tree> distinct(Tree a, Tree b) {
        return a.equals(b) ? List.of(a) : List.of(a, b);
    }
}
