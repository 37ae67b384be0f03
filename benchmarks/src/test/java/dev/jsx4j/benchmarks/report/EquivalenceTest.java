package dev.jsx4j.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.benchmarks.Jte;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class EquivalenceTest {
    @BeforeAll
    static void precompile() {
        Jte.precompile();
    }

    @ParameterizedTest
    @FieldSource("dev.jsx4j.benchmarks.report.Equivalence#COMPARISONS")
    void everyEngineGivesWhatJsx4jGives(Class<?> benchmark) throws ReflectiveOperationException {
        assertThat(Equivalence.differences(benchmark)).isEmpty();
    }

    @Test
    void spellingIsIgnoredButMissingEscapingIsNot() {
        assertThat(Equivalence.meaning("<p title='&#38;'>&lt;b></p>"))
                .isEqualTo(Equivalence.meaning("<p title=\"&amp;\">&lt;b&gt;</p>"))
                .isNotEqualTo(Equivalence.meaning("<p title='&#38;'><b></p>"));
    }
}
