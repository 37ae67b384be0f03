package dev.jsx4j.spi;

import static dev.jsx4j.memo.Templates.memo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Trusted;
import dev.jsx4j.memo.Memo;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AttributeSetTest {
    private static AttributeSet set(Map<String, ?> attributes) {
        return new AttributeSet(attributes) {};
    }

    @Test
    void mergesTheComponentsOwnValueBeforeTheCallers() {
        assertThat(set(Map.of("kind", Trusted.of("wide")))
                        .merged("kind", "button")
                        .asMap())
                .containsExactly(Map.entry("kind", "button wide"));
        assertThat(set(Map.of("kind", List.of("a", Optional.empty(), "b")))
                        .merged("kind", Arrays.asList("own", null, Optional.of("too")), "; ")
                        .asMap())
                .containsEntry("kind", "own; too; a; b");
        assertThat(set(Map.of()).merged("kind", "button").asMap()).containsEntry("kind", "button");
        assertThat(set(Map.of()).merged("kind", null).asMap()).isEmpty();
    }

    @Test
    void aMergedValueIsTrustedOnlyIfAllOfItIs() {
        assertThat(set(Map.of("run", Trusted.of("b()")))
                        .merged("run", Trusted.of("a()"), ";")
                        .asMap())
                .containsEntry("run", Trusted.of("a();b()"));
        assertThat(set(Map.of("run", "data"))
                        .merged("run", Trusted.of("a()"), ";")
                        .asMap())
                .containsEntry("run", "a();data");
    }

    @Test
    void takesAttributesOutAndLeavesTheOriginal() {
        AttributeSet rest = set(Map.of("name", "n", "x-a", "1"));

        assertThat(Memo.render(memo("<para .../>", rest.without("name", "none").merged("x-a", 0))))
                .isEqualTo("para{x-a=0 1}");
        assertThat(rest.asMap()).hasSize(2);
    }
}
