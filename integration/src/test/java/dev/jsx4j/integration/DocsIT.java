package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles each {@code jvx} fence of the manual. */
@Tag("slow")
class DocsIT {
    private static final Manual MANUAL = Manual.today();

    static List<Path> pagesWithTemplates() throws IOException {
        return MANUAL.pagesWithTemplates();
    }

    @ParameterizedTest
    @MethodSource("pagesWithTemplates")
    void everyTemplateCompiles(Path page) throws IOException {
        assertThat(MANUAL.errorsIn(page)).isEmpty();
    }
}
