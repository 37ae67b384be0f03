package dev.jsx4j;

import static dev.jsx4j.memo.Templates.compileErrors;
import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.renderErrors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.memo.Memo;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContentCheckingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<memo><heading>a</heading> <para>b<gap/><my-chart/></para> </memo>",
                "<memo><note><para/></note></memo>",
                "<para><note><aside><note/></aside></note></para>",
                "<chapter>{}</chapter>",
                "<chapter><verbatim>x</verbatim></chapter>",
                "<heading>a{}b{}</heading>",
                "<menu><item price=1/></menu>",
                "<item price=1/>",
                "<item>text</item>",
                "<program>run</program>"
            })
    void accepts(String markup) {
        assertThat(compileErrors(markup)).isEmpty();
    }

    @Test
    void anUnknownElementGetsAdviceAndOneErrorOnly() {
        assertThat(compileErrors("<chapter><box size='1'>x<gap/></box></chapter>"))
                .isEqualTo("""
                T.jvx:1:11: <box> is not a memo element [unknown-element]
                  To group things, use <chapter>.""");
        assertThat(compileErrors("<praa/>")).endsWith("Did you mean 'para'?");
    }

    @Test
    void aMisplacedElementIsToldWhereItBelongs() {
        assertThat(compileErrors("<para><heading>x</heading></para>")).isEqualTo("""
                T.jvx:1:8: <heading> cannot stand in <para> [misplaced-element]
                  Put it in <memo> or <chapter>. <para> takes inline elements or text.""");
    }

    @Test
    void anElementWithNoContentRefusesEvenBlankText() {
        assertThat(compileErrors("<gap> </gap>")).isEqualTo("""
                T.jvx:1:6: the text " " cannot stand in <gap> [misplaced-text]
                  <gap> takes no content.""");
    }

    @Test
    void orderIsCheckedAroundHoles() {
        assertThat(compileErrors("<memo><para/>{}<heading>x</heading></memo>")).isEqualTo("""
                T.jvx:1:17: <heading> cannot come at this point in <memo> [child-order]
                  Expected block elements or <chapter>.""");
    }

    @Test
    void aMissingChildIsNamed() {
        assertThat(compileErrors("<chapter><heading>x</heading></chapter>"))
                .isEqualTo("T.jvx:1:2: <chapter> needs block elements [missing-child]");
        assertThat(renderErrors(memo("<heading>{} </heading>", "")))
                .isEqualTo("T.jvx:1:2: <heading> needs text [missing-child]");
    }

    @Test
    void countsHoldOnBothSidesAndAreReportedOnce() {
        Element<Memo> item = memo("<item/>");

        assertThat(renderErrors(memo("<list>{}</list>", List.of())))
                .isEqualTo("T.jvx:1:2: <list> needs at least 1 <item>, but has 0 [missing-child]");
        assertThat(renderErrors(memo("<list><item/>{}</list>", List.of(item, item))))
                .isEmpty();
        assertThat(compileErrors("<list><item/><item/><item/>{}<item/></list>")).contains("[too-many-children]");
        assertThat(renderErrors(memo("<list><item/><item/><item/>{}<item/></list>", item)))
                .isEqualTo("T.jvx:1:2: <list> takes at most 3 <item>, but has 5 [too-many-children]");
    }

    @Test
    void countsHoldInAHoleThatUsuallyHasText() {
        assertThat(renderErrors(memo("<verse><gap/>{}</verse>", "text"))).isEmpty();
        assertThat(renderErrors(memo("<verse><gap/>{}</verse>", memo("<gap/>"))))
                .contains("[too-many-children]");
        assertThat(renderErrors(memo("<verse><gap/>{}<gap/></verse>", "text"))).contains("[too-many-children]");
    }

    @Test
    void aTransparentElementTakesWhatItsParentTakes() {
        assertThat(compileErrors("<para><note><para/></note></para>")).contains("<para> cannot stand in <note>");
        assertThat(compileErrors("<memo><note>text</note></memo>")).contains("cannot stand in <note>");
    }

    @Test
    void oneShapeIsJudgedByEachPlaceItStandsIn() {
        Element<Memo> note = memo("<note><para/></note>");

        assertThat(renderErrors(memo("<memo>{}</memo>", note))).isEmpty();
        assertThat(renderErrors(memo("<para>{}</para>", note))).contains("[misplaced-element]");
        assertThat(renderErrors(memo("<memo>{}</memo>", note))).isEmpty();
    }

    @Test
    void forbiddenDescendantsAreFoundAcrossHolesWithBothPlaces() {
        assertThat(renderErrors(memo("<note><loud>{}</loud></note>", memo("<note/>"))))
                .isEqualTo("""
                T.jvx:1:2: <note> cannot stand anywhere inside <note> [forbidden-descendant]
                  It was put there at T.jvx:1:13. Move it out.""");
    }

    @Test
    void aTagHasTheDefinitionThatItsParentGivesIt() {
        assertThat(renderErrors(memo("<list>{}</list>", memo("<item price=1/>"))))
                .contains("[unknown-attribute]");
        assertThat(renderErrors(memo("<menu>{}</menu>", memo("<item/>")))).contains("[missing-attribute]");
    }

    @Test
    void dataIsKeptOutOfATrustedElementEvenThroughAFragment() {
        assertThat(Memo.render(memo("<program>{}{}</program>", Trusted.of("a"), memo("b"))))
                .isEqualTo("program[ab]");
        assertThat(renderErrors(memo("<program>{}</program>", memo("x{}", 7))))
                .startsWith("T.jvx:1:2: <program> does not take text from data [untrusted-value]");
    }

    @Test
    void everyProblemIsReported() {
        assertThat(renderErrors(memo("<memo>{}<glorp/>{}</memo>", "a", memo("<gap/>"))))
                .contains("[unknown-element]", "[misplaced-text]", "[misplaced-element]");
    }
}
