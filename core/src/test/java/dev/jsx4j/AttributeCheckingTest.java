package dev.jsx4j;

import static dev.jsx4j.memo.Templates.compileErrors;
import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.refusal;
import static dev.jsx4j.memo.Templates.renderErrors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.memo.Memo;
import dev.jsx4j.spi.AttributeSet;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AttributeCheckingTest {
    record Style(int level, Optional<String> tone) {}

    static final class Forwarded extends AttributeSet {
        Forwarded(Map<String, ?> attributes) {
            super(attributes);
        }
    }

    private static Element<Memo> heading(String settings, Object... values) {
        return memo("<heading " + settings + ">x</heading>", values);
    }

    @Test
    void aWrongNameGetsTheBestAdviceThereIs() {
        assertThat(compileErrors("<heading levle=1>x</heading>")).isEqualTo("""
                T.jvx:1:10: <heading> has no attribute 'levle' [unknown-attribute]
                  Did you mean 'level'?""");
        assertThat(compileErrors("<para label={}/>")).endsWith("Use a <heading>.");
        assertThat(compileErrors("<para level=1/>")).endsWith("It belongs on <heading>.");
    }

    @Test
    void aFamilyTakesTheNamesThatMatchItsPattern() {
        assertThat(compileErrors("<para x-team='a'/>")).isEmpty();
        assertThat(renderErrors(memo("<para .../>", Map.of("x-a\n", "")))).contains("has no attribute 'x-a\\n'");
        assertThat(renderErrors(memo("<para .../>", Map.of("x-*", "")))).contains("[unknown-attribute]");
    }

    @Test
    void aLiteralAndAValueFromDataGetOneMessage() {
        String message = "T.jvx:1:10: 'level' of <heading> must be at most 3, but is 4 [invalid-value]";

        assertThat(compileErrors("<heading level=4>x</heading>")).isEqualTo(message);
        assertThat(renderErrors(heading("level={}", 4))).isEqualTo(message);
        assertThat(renderErrors(heading("level={}", 3))).isEmpty();
    }

    @Test
    void aNearMissGetsAdvice() {
        assertThat(compileErrors("<heading level='2'>x</heading>")).endsWith("Write level={2}.");
        assertThat(compileErrors("<heading tone='clam'>x</heading>")).isEqualTo("""
                T.jvx:1:10: 'tone' of <heading> must be "calm" or "urgent", but is "clam" [invalid-value]
                  Did you mean 'calm'?""");
    }

    @Test
    void letterCaseFormatsAndRareKeywordsAreHonoured() {
        assertThat(renderErrors(heading("tone='CALM' due={} tags={}", LocalDate.of(2026, 1, 2), Set.of("a"))))
                .isEmpty();
        assertThat(renderErrors(heading("due='soon'"))).contains("must be a date, but is \"soon\"");
        assertThat(renderErrors(heading("tags={}", List.of("a", "a")))).contains("unique", "[invalid-value]");
        assertThat(renderErrors(heading("level={}", Double.NaN))).contains("a finite number");
    }

    @Test
    void aJavaTypeTakesItsInstancesAlone() {
        Runnable handler = () -> {};

        assertThat(renderErrors(heading("onRead={} origin={}", handler, Map.entry("a", "b"))))
                .isEmpty();
        assertThat(renderErrors(heading("onRead='go()'"))).contains("must be a java.lang.Runnable, but is \"go()\"");
        assertThat(renderErrors(heading("tone={}", new Object()))).contains("but is a java.lang.Object");
    }

    @Test
    void nullIsLeftOutUnlessRequiredAndEmptyTextIsKept() {
        assertThat(Memo.render(memo("<para name={} x-a={} x-b={}/>", null, Optional.empty(), "")))
                .isEqualTo("para{x-b=}");
        assertThat(renderErrors(memo("<menu><item price={}/></menu>", (Object) null)))
                .isEqualTo("T.jvx:1:13: 'price' of <item> is required, but is null [missing-attribute]");
    }

    @Test
    void aRepeatedAttributeIsRefused() {
        assertThat(compileErrors("<para name='a' name='b'/>")).contains("has 'name' twice [duplicate-attribute]");
    }

    @Test
    void theLastSettingOfANameWins() {
        Map<String, Object> unset = Collections.singletonMap("tone", null);

        assertThat(Memo.render(heading("level=1 ... tone='calm'", Map.of("level", 2, "tone", "refused"))))
                .contains("level=2", "tone=calm");
        assertThat(Memo.render(heading("tone='calm' ... ...", unset, null))).isEqualTo("heading[x]");
    }

    @Test
    void mapsRecordsAndAttributeSetsAreSpread() {
        assertThat(Memo.render(heading("...", new Style(2, Optional.empty())))).isEqualTo("heading{level=2}[x]");
        assertThat(Memo.render(heading("...", new Forwarded(Map.of("macro", Trusted.of("m"))))))
                .isEqualTo("heading{macro=m}[x]");
        assertThat(refusal(() -> heading("...", "level")))
                .contains("a java.lang.String cannot be spread [spread-type]");
        assertThat(refusal(() -> heading("...", Map.of(1, 2)))).contains("the key 1 is not an attribute name");
    }

    @Test
    void aSpreadIsCheckedLikeAnythingElse() {
        assertThat(renderErrors(memo("<menu><item .../></menu>", Map.of("cost", 1))))
                .contains("has no attribute 'cost'", "needs the attribute 'price'");
        assertThat(renderErrors(heading("...", Map.of("macro", "m")))).contains("[untrusted-value]");
    }

    @Test
    void aTrustedAttributeTakesLiteralsButNoData() {
        assertThat(renderErrors(heading("macro='m'"))).isEmpty();
        assertThat(renderErrors(heading("macro={}", Trusted.of("m")))).isEmpty();
        assertThat(renderErrors(heading("macro={}", "m")))
                .startsWith("T.jvx:1:10: 'macro' of <heading> does not take data [untrusted-value]");
    }

    @Test
    void aValueIsUniqueInItsScope() {
        Element<Memo> para = memo("<para name='a'/>");
        Element<Memo> chapter = memo("<chapter><heading>x</heading>{}</chapter>", para);

        assertThat(renderErrors(memo("<memo>{}{}{}</memo>", chapter, chapter, para)))
                .isEmpty();
        assertThat(renderErrors(memo("<chapter><heading>x</heading>{}{}</chapter>", para, para)))
                .isEqualTo("""
                T.jvx:1:7: the name "a" of <para> is used twice in one <chapter> [duplicate-value]
                  Give each its own.""");
        assertThat(compileErrors("<para name='a'/><para name='a'/>")).endsWith("It is first used at T.jvx:1:7.");
    }
}
