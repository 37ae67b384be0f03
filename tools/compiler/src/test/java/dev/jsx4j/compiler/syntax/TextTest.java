package dev.jsx4j.compiler.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.internal.Wording;
import dev.jsx4j.spi.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TextTest {
    private static String textOf(String content) {
        return ParsedTemplate.parse("x = <p>" + content + "</p>;", tag -> false)
                .code()
                .markup()
                .get(0)
                .children()
                .stream()
                .map(Child::literalText)
                .collect(Collectors.joining());
    }

    /** The expected texts are the output of TypeScript 5.9.3, which text.mjs records. */
    @Test
    void whiteSpaceAndEntitiesAreReadAsTypeScriptReadsThem() throws IOException {
        try (InputStream in = TextTest.class.getResourceAsStream("text.json")) {
            List<?> cases = (List<?>) Json.parse(new String(in.readAllBytes(), UTF_8), "text.json");
            assertThat(cases).hasSizeGreaterThanOrEqualTo(300).allSatisfy(each -> {
                List<?> pair = (List<?>) each;
                assertThat(textOf((String) pair.get(0)))
                        .as(Wording.quote(pair.get(0)))
                        .isEqualTo(pair.get(1));
            });
        }
    }

    @Test
    void namedEntitiesAreDecodedFromTheFirstToTheLast() {
        assertThat(textOf("&quot;&apos;&iexcl;&yuml;&Omega;&hellip;&diams;")).isEqualTo("\"'¡ÿΩ…♦");
    }
}
