package dev.jsx4j.slack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DocsTest {
    private static final Path DOCS = Path.of("..", "docs");

    @Test
    void theTagReferenceIsUpToDate() throws IOException {
        Path generated = Files.writeString(Path.of("target", "slack-tags.md"), TagReference.page());
        assertThat(Files.readString(DOCS.resolve("slack-tags.md")))
                .withFailMessage("docs/slack-tags.md is stale. Copy schema-slack/%s over it.", generated)
                .isEqualTo(Files.readString(generated));
    }
}
