package dev.jsx4j.internal.json;

import static dev.jsx4j.memo.Templates.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.spi.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    @Test
    void valuesComeBackAsTheyWereWritten() {
        String json = "{\"b\":[1,2.50,12345678901234567890,true,null,\"é\\n\"],\"a\":{}}";

        assertThat(Json.write(Json.parse(json, "f"))).isEqualTo(json);
        assertThat(Json.writeIndented(Map.of("a", List.of(1, List.of()))))
                .isEqualTo("{\n  \"a\": [\n    1,\n    []\n  ]\n}");
    }

    @Test
    void objectsAndArraysKnowTheirPlace() {
        List<?> outer = (List<?>) Json.parse("[\r\n\t{}]", "f");

        assertThat(Json.locate(outer.get(0))).hasToString("f:2:2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                    | f:1:1: there is no JSON here
            {"a":{"b":1,"b":2}}   | f:1:13: the key "b" is repeated, at "/a/b"
            {} {}                 | f:1:4: there is more text after the JSON
            {} oops               | there is more text after the JSON
            [1,]                  | f:1:4: this is not JSON
            [1                    | this is not JSON: Unexpected end-of-input
            {“a”: 1}              | Use straight double quotes.
            /* c */ 1             | JSON has no comments.
            {"a": 1 // c}         | JSON has no comments.
            {"a": 1, }            | Remove the comma before it.
            [1, ]                 | Remove the comma before it.
            {"a": 'b'}            | Use straight double quotes.
            {"a": “b”}            | Use straight double quotes.
            [NaN]                 | this is not JSON: Non-standard token 'NaN'
            1e999999999           | this number is out of range
            1e99999999999         | [invalid-json]
            """)
    void saysWhatIsWrongWithoutNamingJacksonsSettings(String json, String message) {
        assertThat(refusal(() -> Json.parse(json, "f"))).contains(message).doesNotContain("Feature", "Source", "`");
    }

    @Test
    void moreValuesThanFitInMemoryAreRefused() {
        assertThat(refusal(() -> Json.parse("[" + "{},".repeat(20_000_000) + "1]", "f")))
                .contains("[too-large]");
    }

    @Test
    void theSizeLimitHoldsOnBothSides() {
        int limit = 64 * 1024 * 1024;

        assertThat(Json.parse(" ".repeat(limit - 1).concat("1"), "f")).isEqualTo(1);
        assertThat(refusal(() -> Json.parse(" ".repeat(limit + 1), "f"))).contains("the limit of 64 MB");
    }

    @Test
    void whatJsonCannotHoldIsNotWritten() {
        assertThatThrownBy(() -> Json.write(List.of(Double.NaN))).hasMessage("JSON cannot hold NaN");
    }
}
