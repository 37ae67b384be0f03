package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps docs/errors.md in step with the codes in the sources. */
class ErrorCodesTest {
    /** In a class that only lists codes, every string is one. */
    private static final Pattern ANY_STRING = Pattern.compile("\"([a-z-]+)\"");

    /** Elsewhere a code is written after its problem's location, or is the one such constant of its class. */
    private static final Pattern CODE_IN_PLACE =
            Pattern.compile("(?:new Problem\\([^;\"]*?,|\\bplace,|String INVALID =)\\s*\"([a-z]+(?:-[a-z]+)+)\"");

    private static final Pattern FIRST_CELL_OF_A_ROW = Pattern.compile("(?m)^\\| (`[a-z`, -]+`) \\|");

    @Test
    void thePageHasARowForEachCodeAndNoOther() throws IOException {
        Set<String> listed = new TreeSet<>();
        FIRST_CELL_OF_A_ROW
                .matcher(Files.readString(Run.ROOT.resolve("docs/errors.md")))
                .results()
                .forEach(row ->
                        listed.addAll(Set.of(row.group(1).replace("`", "").split(", ", -1))));

        assertThat(listed).containsExactlyInAnyOrderElementsOf(codesInSources());
    }

    private static Set<String> codesInSources() throws IOException {
        Set<String> codes = new TreeSet<>();
        for (Path module : LayersTest.modules()) {
            for (Path file : Folders.filesBelow(Run.ROOT.resolve(module).resolve("src/main/java"))) {
                Pattern pattern = file.toString().endsWith("Codes.java") ? ANY_STRING : CODE_IN_PLACE;
                pattern.matcher(Files.readString(file)).results().forEach(code -> codes.add(code.group(1)));
            }
        }
        assertThat(codes).isNotEmpty();
        return codes;
    }
}
