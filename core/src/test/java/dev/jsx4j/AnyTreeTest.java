package dev.jsx4j;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.memo.Memo;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnyTreeTest {
    private static final List<String> PIECES = List.of(
            "{",
            "}",
            "[",
            "]",
            ",",
            ":",
            "\"tag\"",
            "\"children\"",
            "\"attributes\"",
            "\"para\"",
            "\"heading\"",
            "\"level\"",
            "\"tags\"",
            "null",
            "1e999999999999",
            "-0.5",
            "\"\\ud800\"",
            "\\",
            "\u0000",
            "{\"tag\":\"gap\"}");

    private static final String TREE = """
            { "tag" : "memo" , "children" : [ { "tag" : "heading" , "attributes" : { "level" : 1 , "tags" : [ "a" ] } ,
            "children" : [ "x" ] } , { "tag" : "para" , "children" : [ { "tag" : "loud" } , "y" ] } ] }""";

    @Provide
    Arbitrary<String> damagedTrees() {
        Arbitrary<List<Integer>> places =
                Arbitraries.integers().between(0, 999).list().ofMaxSize(3);
        return Combinators.combine(places, Arbitraries.of(PIECES)).as((indexes, piece) -> {
            String[] tokens = TREE.split("\\s", -1);
            indexes.forEach(index -> tokens[index % tokens.length] = piece);
            return String.join(" ", tokens);
        });
    }

    @Property(seed = "7", tries = 3000)
    void givesOutputOrProblemsWithPlaces(@ForAll("damagedTrees") String json) {
        try {
            assertThat(Memo.render(JsonTrees.of(Memo.class).read(json))).isNotEmpty();
        } catch (MarkupException e) {
            assertThat(e.problems()).allMatch(problem -> problem.location().line() > 0);
        }
    }
}
