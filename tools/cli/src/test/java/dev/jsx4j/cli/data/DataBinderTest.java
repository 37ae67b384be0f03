package dev.jsx4j.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.cli.hosts.Memo;
import dev.jsx4j.internal.tree.TreeWriter;
import dev.jsx4j.spi.AttributeSet;
import dev.jsx4j.spi.Schema;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataBinderTest {
    private static final Schema MEMO = Memo.schema();

    record Pair<T>(T first, List<? extends T> rest) {}

    record Person(String name, int age) {
        Person {
            if (age < 0) {
                throw new IllegalArgumentException("too young");
            }
        }
    }

    record Values(
            OptionalInt count,
            Optional<String> text,
            @Nullable Boolean flag,
            @Nullable Double ratio,
            @Nullable BigDecimal price,
            @Nullable DayOfWeek day,
            @Nullable LocalDate date,
            @Nullable Instant instant,
            @Nullable Pair<Person> people,
            @Nullable Set<Character> letters,
            @Nullable SortedMap<Integer, @Nullable String> names,
            @Nullable Object anything,
            @Nullable Runnable handler,
            @Nullable Trusted code) {}

    @SuppressWarnings("ArrayRecordComponent") // Users write them.
    record Grid(long[][] cells) {}

    static final class Rest extends AttributeSet {
        Rest(Map<String, Object> attributes) {
            super(attributes);
        }
    }

    record Card(Element<Memo> children, Rest rest) {}

    private final List<Problem> warnings = new ArrayList<>();

    @Test
    void bindsEachKindOfValue() {
        SortedMap<Integer, String> names = new TreeMap<>(Map.of(10, "ten"));
        names.put(9, null);
        assertThat(bind(Values.class, """
                        {"count": 2.0, "text": "", "flag": false, "ratio": 1, "price": 1.50, "day": "MONDAY",
                         "date": "2026-03-01", "instant": "2026-03-01T10:30+01:00", "letters": ["b", "a"],
                         "people": {"first": {"name": "A", "age": 1}, "rest": [{"age": 2, "name": "B"}]},
                         "names": {"10": "ten", "9": null}, "anything": {"k": [1]}, "handler": null}"""))
                .isEqualTo(new Values(
                        OptionalInt.of(2),
                        Optional.of(""),
                        false,
                        1.0,
                        new BigDecimal("1.50"),
                        DayOfWeek.MONDAY,
                        LocalDate.of(2026, 3, 1),
                        Instant.parse("2026-03-01T09:30:00Z"),
                        new Pair<>(new Person("A", 1), List.of(new Person("B", 2))),
                        Set.of('a', 'b'),
                        names,
                        Map.of("k", List.of(1)),
                        null,
                        null));
        assertThat(bind(Grid.class, "{\"cells\": [[1, 2], []]}").cells()).isDeepEqualTo(new long[][] {{1, 2}, {}});
        assertThat(warnings).isEmpty();
    }

    @Test
    void whatIsOptionalMayBeAbsentOrNull() {
        Values values = bind(Values.class, "{\"text\": null}");
        assertThat(values.count()).isEmpty();
        assertThat(values.text()).isEmpty();
        assertThat(values.date()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "count": 2.5              | 'count' must be a whole number that fits an int, but is 2.5 [invalid-data]
            "count": 3000000000       | 'count' must be a whole number that fits an int, but is 3000000000 [invalid-data]
            "count": "3"              | 'count' must be a whole number that fits an int, but is "3" [invalid-data] Leave out the quotes.
            "text": 3                 | 'text' must be a string, but is 3 [invalid-data] Put it in quotes.
            "text": ["a"]             | 'text' must be a string, but is an array [invalid-data]
            "flag": "true"            | 'flag' must be true or false, but is "true" [invalid-data] Leave out the quotes.
            "flag": 1                 | 'flag' must be true or false, but is 1 [invalid-data]
            "ratio": 1e999            | 'ratio' must be a number that fits a double, but is 1E+999 [invalid-data]
            "date": "01/03/2026"      | 'date' must be an ISO-8601 date, such as "2026-03-01", but is "01/03/2026" [invalid-data]
            "date": "2026-02-30"      | 'date' must be an ISO-8601 date, such as "2026-03-01", but is "2026-02-30" [invalid-data]
            "instant": 1772357400     | 'instant' must be an ISO-8601 instant, such as "2026-03-01T09:30:00Z", but is 1772357400 [invalid-data]
            "letters": "ab"           | 'letters' must be an array, but is "ab" [invalid-data]
            "letters": ["a", null]    | 'letters[1]' is null [missing-data] Give it a value, or make its type Optional or @Nullable.
            "names": {"x y": "a"}     | 'names["x y"]' must be under a key of its own that is a whole number that fits an int, but is "x y" [invalid-data]
            "handler": "go()"         | 'handler' has the type java.lang.Runnable, which JSON cannot give [unsupported-data] Make it a record, or render a component that makes this value itself.
            "code": "go()"            | 'code' must be a trusted string, but is "go()" [invalid-data] Pass --trusted to vouch for the data.
            "text": "a", "text": "b"  | the key "text" is repeated, at "/text" [invalid-json] It is first on line 2. Keep one of them.
            } {                       | there is more text after the JSON [invalid-json] A file holds one value.
            """)
    void refusesWithThePathAndTheLine(String member, String message) {
        assertThat(problems(Values.class, "{\n" + member + "}"))
                .singleElement()
                .extracting(problem ->
                        problem.toString().replaceFirst(":\\d+: ", ": ").replace("\n ", ""))
                .isEqualTo("data.json:2: " + message);
    }

    @Test
    void reportsAllErrorsAtOnce() {
        assertThatThrownBy(() -> bind(Values.class, """
                        {"people": {"first": {"name": null, "age": 1}, "rest": [
                          {"name": "B"},
                          {"name": "C", "age": -1}]}}""")).hasMessage("""
                        data.json:1:23: 'people.first.name' is null [missing-data]
                          Give it a value, or make its type Optional or @Nullable.
                        data.json:2:3: 'people.rest[0].age' is missing [missing-data]
                          Give it a value, or make its type Optional or @Nullable.
                        data.json:3:3: Person refuses 'people.rest[1]': java.lang.IllegalArgumentException: too young [invalid-data]""");
    }

    @Test
    void stopsAfterAHundredErrors() {
        assertThat(problems(Values.class, "{\"letters\": [" + "1.5,".repeat(5000) + "1.5]}"))
                .hasSize(101)
                .last()
                .extracting(Problem::message)
                .isEqualTo("the data has more than 100 errors");
    }

    @Test
    void anEnumInAnotherCaseGetsASuggestion() {
        assertThat(problems(Values.class, "{\"day\": \"friday\"}"))
                .map(Problem::advice)
                .containsExactly("Did you mean 'FRIDAY'?");
    }

    @Test
    void anUnknownKeyWarnsOnceForAllItems() {
        String person = "{\"name\": \"A\", \"age\": 1, \"Age\": 2}";
        bind(Values.class, "{\"people\": {\"first\": " + person + ", \"rest\": [" + person + "]}}");
        assertThat(warnings)
                .map(Problem::toString)
                .containsExactly(
                        "data.json:1:46: 'people.first.Age' is not used by Person [unknown-key]\n  Did you mean 'age'?");
    }

    @Test
    void anElementIsATreeAndAsUntrustedAsOne() {
        String macro = "{\"tag\":\"macro\",\"children\":[\"go()\"]}";
        String data = "{\"children\": [" + macro + "], \"rest\": {\"a\": 1}}";
        Card card = new DataBinder(MEMO, true, warnings::add).bind(Card.class, data, "data.json");
        assertThat(TreeWriter.write(MEMO, card.children())).isEqualTo(macro);
        assertThat(card.rest().asMap()).isEqualTo(Map.of("a", 1));
        assertThat(problems(Card.class, data)).map(Problem::code).containsExactly("untrusted-value");
        assertThat(MEMO.resolve(bind(Card.class, "{}").children())).isEmpty();
    }

    private <T> T bind(Class<T> record, String json) {
        return new DataBinder(MEMO, false, warnings::add).bind(record, json, "data.json");
    }

    private List<Problem> problems(Class<?> record, String json) {
        return catchThrowableOfType(MarkupException.class, () -> bind(record, json))
                .problems();
    }
}
