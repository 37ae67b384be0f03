package dev.jsx4j.html.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BreachLogTest {
    private static final int GENERATION = BreachLog.PLACES_PER_GENERATION;

    private final List<Integer> lines = new ArrayList<>();
    private final BreachLog log = new BreachLog() {
        @Override
        void log(Problem problem) {
            lines.add(problem.location().line());
        }
    };

    private void breachAt(int line) {
        log.accept(new Problem(new Location("A.jvx", line, 1), "invalid-value", "'id' of <p> is wrong", ""));
    }

    @Test
    void newPlacesAreAlwaysLoggedAndABusyOneOnlyOnce() {
        for (int line = 1; line <= 5 * GENERATION; line++) {
            breachAt(line);
            breachAt(1);
        }

        assertThat(lines).hasSize(5 * GENERATION).doesNotHaveDuplicates();
    }

    @Test
    void aPlaceThatHasLongBeenQuietIsForgotten() {
        IntStream.rangeClosed(1, 2 * GENERATION).forEach(this::breachAt);
        lines.clear();

        breachAt(1);

        assertThat(lines).containsExactly(1);
    }

    @Test
    void withoutALocationTheSubjectTellsPlacesApart() {
        for (String message : List.of("'id' of <p> is \"a b\"", "'id' of <p> is \"c d\"", "'lang' of <p> is \"a b\"")) {
            log.accept(new Problem(Location.UNKNOWN, "invalid-value", message, ""));
        }

        assertThat(lines).hasSize(2);
    }
}
