package dev.jsx4j.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.MarkupException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsciiJsonTest {
    private static final String SAMPLE = """
            {"version": 1, "empty": {}, "none": [],\r
            \t"numbers": [0, -0, -12, 123456789, 0.50, -0.0, 10.25],
              "words": [true, false, null, "", "a\\"b\\\\c\\/\\b\\f\\n\\r\\t", "\\n"],

              "nested" : {"a": [{"b": [[1], {"c": "d"}]}], "ab": 2}
            }
            """;

    @Test
    void itGivesJacksonsValuesAndPositions() {
        assertThat(described(read(SAMPLE))).isEqualTo(described(JsonReader.read(SAMPLE, "f")));
    }

    @Test
    void whateverItTakesOfDamagedTextHasJacksonsValuesOrJacksonsError() {
        Random random = new Random(22);
        String alphabet = "{}[]\",:\\ \t\r\n-+.0159eEtnub\0\177é";
        int taken = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder(SAMPLE);
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                int letter = random.nextInt(alphabet.length());
                text.replace(at, at + random.nextInt(2), alphabet.substring(letter, letter + random.nextInt(2)));
            }
            JsonObject plain = read(text.toString());
            if (plain != null) {
                taken++;
                assertThat(outcome(() -> plain)).isEqualTo(outcome(() -> JsonReader.read(text.toString(), "f")));
            }
        }
        assertThat(taken).isBetween(2_000, 18_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "[]", "{} 1", "{\"a\":1,\"a\":2}", "{\"a\":\"é\"}", "{\"a\":1e3}", "{\"a\":12345678901}"})
    void itLeavesTheRestToJackson(String json) {
        assertThat(read(json)).isNull();
    }

    @Test
    void aNestedPartIsReadOnlyWhenItIsUsed() {
        JsonObject file = read("{\"good\": {\"a\": 1},\n \"bad\": {\"a\": 1, \"a\": 2}}");

        assertThat(file.get("good")).isEqualTo(Map.of("a", 1));
        assertThatThrownBy(((JsonObject) file.get("bad"))::size)
                .hasMessageStartingWith("f:2:18: the key \"a\" is repeated, at \"/bad/a\"");
    }

    @Test
    void aNestedPartThatIsNotPlainGoesToJacksonAndKeepsItsPositions() {
        String json = "{\"a\": 1,\n  \"b\": [{\"c\": 1e3,\n\"d\": \"\\u00e9\"}, 12345678901]}";

        assertThat(described(read(json))).isEqualTo(described(JsonReader.read(json, "f")));
    }

    private static Object outcome(Supplier<Object> reading) {
        try {
            return described(reading.get());
        } catch (MarkupException e) {
            return e.problems();
        }
    }

    private static JsonObject read(String json) {
        return AsciiJson.tryToRead(json.getBytes(UTF_8), "f");
    }

    private static List<Object> described(Object value) {
        List<Object> facts = new ArrayList<>(List.of(JsonReader.locate(value)));
        if (value instanceof JsonObject object) {
            object.forEach((key, member) -> facts.add(List.of(key, object.location(key), described(member))));
        } else if (value instanceof JsonArray array) {
            for (int i = 0; i < array.size(); i++) {
                facts.add(List.of(array.location(i), described(array.get(i))));
            }
        } else {
            facts.add(value);
        }
        return facts;
    }
}
