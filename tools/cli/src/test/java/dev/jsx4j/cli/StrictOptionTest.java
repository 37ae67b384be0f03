package dev.jsx4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StrictOptionTest extends CommandTest {
    @BeforeEach
    void writeATemplateWithAWarning() throws IOException {
        write("Page.jvx", component("Page()", "<memo>&nosuch;</memo>"));
    }

    @Test
    void aTreeHasWarningsToo() {
        String tree = "{\"tag\": \"memo\", \"attributes\": {\"jsx4j:allow\": \"too-deep\"}}";
        Result plain = pipe(tree, "check --schema memo --trusted -");
        assertThat(plain.exitCode()).isZero();
        assertThat(plain.err()).contains("warning: ", "too-deep");
        assertThat(pipe(tree, "check --schema memo --trusted --strict -").exitCode())
                .isOne();
    }

    @Test
    void checkFailsOnAWarningOnlyWhenStrict() {
        Result plain = run("check ~/Page.jvx");
        assertThat(plain.exitCode()).isZero();
        assertThat(plain.err()).contains("warning: ", "[unknown-entity]");
        Result strict = run("check --strict --format json ~/Page.jvx");
        assertThat(strict.exitCode()).isOne();
        assertThat(strict.out()).contains("\"severity\": \"error\"", "unknown-entity");
    }

    @Test
    void aStrictCompileWritesNothingAfterAWarning() {
        assertThat(run("compile --strict --out ~/out ~/Page.jvx").exitCode()).isOne();
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(run("compile --out ~/out ~/Page.jvx").exitCode()).isZero();
        assertThat(folder.resolve("out/Page.java")).exists();
    }
}
