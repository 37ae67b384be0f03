package dev.jsx4j.internal.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentModelTest {
    /** Over single letters, a content model is also a regular expression of the JDK's. */
    @Provide
    Arbitrary<String> models() {
        Arbitrary<String> repeat = Arbitraries.of("", "", "?", "*", "+", "{2}", "{0,2}", "{1,}", "{2,3}");
        return Arbitraries.recursive(
                () -> Combinators.combine(Arbitraries.of("a", "b", "c"), repeat).as(String::concat),
                inner -> Combinators.combine(inner, Arbitraries.of(" ", " | "), inner, repeat)
                        .as((left, joint, right, times) -> "(" + left + joint + right + ")" + times),
                0,
                2);
    }

    @Provide
    Arbitrary<String> contents() {
        return Arbitraries.strings().withChars("abc").ofMaxLength(5);
    }

    @Property(seed = "3", tries = 3000, edgeCases = EdgeCasesMode.NONE)
    void matchesWhatTheJdkMatches(@ForAll("models") String model, @ForAll("contents") String content) {
        assertThat(run(model, content).isAccepting()).isEqualTo(content.matches(model.replace(" ", "")));
    }

    @Test
    void unknownContentMayBeAnything() {
        assertThat(run("a b c", "a").afterAnything().isAccepting()).isTrue();
        assertThat(run("a b c", "a").afterAnything().after(0).isDead()).isTrue();
    }

    @Test
    void namesWhatIsNeededAndNotWhatIsMerelyAllowed() {
        assertThat(run("a* b c?", "").needed()).containsExactly("b");
    }

    @ParameterizedTest
    @CsvSource({"(a | b)*, true", "a*, true", "'', true", "a+, false", "a* b*, false", "a?, false"})
    void isFreeIfOrderAndNumberDoNotMatter(String model, boolean free) {
        assertThat(ContentModel.parse(model).isFree()).isEqualTo(free);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "(a b; it ends too soon",
                "a, b; ',' is unexpected at column 2",
                "a{3,2}; {3,2} is not a count from 1 to 100",
                "(a{100}){100}; it is too large"
            })
    void explainsItsSyntaxErrors(String model, String message) {
        assertThatThrownBy(() -> ContentModel.parse(model)).hasMessageStartingWith(message);
    }

    private static BitSet bits(long word) {
        return BitSet.valueOf(new long[] {word});
    }

    private static Automaton.State run(String model, String content) {
        Automaton.State state =
                new Automaton(ContentModel.parse(model), 3, Map.of("a", bits(1), "b", bits(2), "c", bits(4))).start();
        for (int i = 0; i < content.length(); i++) {
            state = state.after(content.charAt(i) - 'a');
        }
        return state;
    }
}
