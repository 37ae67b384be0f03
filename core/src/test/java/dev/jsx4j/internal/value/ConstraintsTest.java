package dev.jsx4j.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ConstraintsTest {
    private static final Map<String, Object> DEFS = Map.of("short", Map.of("type", "string", "maxLength", 2));
    private static final List<Object> SCALARS = List.of(
            "",
            "a",
            "ab",
            "abc",
            "a\n",
            "😀😀",
            "1",
            0,
            1,
            2,
            -1,
            1L,
            1.0,
            1.5,
            0.1,
            0.1f,
            1e20,
            5_000_000_000L,
            new BigDecimal("2.00"),
            true,
            false);

    @Provide
    Arbitrary<Object> values() {
        Arbitrary<Object> scalar = Arbitraries.of(SCALARS);
        return Arbitraries.oneOf(scalar, scalar, scalar.list().ofMaxSize(3), scalar.map(value -> Map.of("k", value)));
    }

    @Provide
    Arbitrary<Object> schemas() {
        return Arbitraries.recursive(
                () -> merged(simpleKeywords()),
                inner -> merged(Arbitraries.oneOf(
                        simpleKeywords(),
                        keyword(inner, "items"),
                        keyword(inner.list().ofMinSize(1).ofMaxSize(3), "anyOf", "allOf"))),
                0,
                2);
    }

    private static Arbitrary<Map<String, Object>> simpleKeywords() {
        Arbitrary<String> type = Arbitraries.of("string", "integer", "number", "boolean", "array", "object", "null");
        return Arbitraries.oneOf(
                keyword(type, "type"),
                keyword(type.list().uniqueElements().ofSize(2), "type"),
                keyword(Arbitraries.of(SCALARS), "const"),
                keyword(Arbitraries.of(SCALARS).list().ofMinSize(1).ofMaxSize(4), "enum"),
                keyword(Arbitraries.of("^a$", "b", "^[0-9$]+$", "^.{2}$"), "pattern"),
                keyword(Arbitraries.of(0, 1, 2), "minLength", "maxLength", "minItems", "maxItems"),
                keyword(
                        Arbitraries.<Object>of(0, 1, 1.5, 0.1),
                        "minimum",
                        "maximum",
                        "exclusiveMinimum",
                        "exclusiveMaximum"),
                keyword(Arbitraries.just("#/$defs/short"), "$ref"));
    }

    private static Arbitrary<Map<String, Object>> keyword(Arbitrary<?> argument, String... names) {
        return Combinators.combine(Arbitraries.of(names), argument).as(Map::of);
    }

    private static Arbitrary<Object> merged(Arbitrary<Map<String, Object>> keyword) {
        return keyword.list().ofMaxSize(2).map(keywords -> {
            Map<String, Object> schema = new LinkedHashMap<>();
            keywords.forEach(schema::putAll);
            return schema;
        });
    }

    @Property(seed = "11", tries = 4000)
    void plainChecksAgreeWithNetworknt(@ForAll("schemas") Object schema, @ForAll("values") Object value) {
        boolean valid = Networknt.constraint(schema, DEFS).unmet(value) == null;

        assertThat(Constraints.plain(schema, DEFS).orElseThrow().unmet(value) == null)
                .isEqualTo(valid);
    }

    @Property(seed = "12", tries = 4000)
    void aSummaryNeverRulesOutAValidKind(@ForAll("schemas") Object schema, @ForAll("values") Object value) {
        Set<ValueSummary.Kind> kinds = ValueSummary.of(schema, DEFS).kinds();

        if (Constraints.of(schema, DEFS).unmet(value) == null) {
            assertThat(kinds).contains(ValueSummary.kindOf(value));
        }
    }

    @Property(seed = "13", tries = 4000)
    void aStringOfASafeLengthIsValid(@ForAll("schemas") Object schema) {
        SafeLengths safe = SafeLengths.of(schema, DEFS);
        Constraint constraint = Constraints.of(schema, DEFS);

        assertThat(List.of("", "a", "😀", "ab", "😀a", "😀😀", "abcde"))
                .filteredOn(safe::include)
                .allMatch(text -> constraint.unmet(text) == null);
    }

    @Test
    void safeLengthsFollowReferences() {
        assertThat(SafeLengths.of(Map.of("$ref", "#/$defs/short", "minLength", 1), DEFS))
                .isEqualTo(new SafeLengths(1, 2));
    }

    @Test
    void otherKeywordsFallBackOnNetworknt() {
        Map<String, Object> even = Map.of("multipleOf", 2, "trustedOnly", true);

        assertThat(Constraints.plain(even, DEFS)).isEmpty();
        assertThat(Constraints.of(even, DEFS).unmet(4)).isNull();
        assertThat(Constraints.of(even, DEFS).unmet(3)).isEqualTo("valid (must be multiple of 2)");
    }

    @Test
    void aPatternThatRunsOutOfStackRefusesTheValue() {
        assertThat(Patterns.compile("^(a|bc)*$").test("abc".repeat(1_000_000))).isFalse();
    }
}
