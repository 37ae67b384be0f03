package dev.jsx4j.html.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.jsx4j.JsonTrees;
import dev.jsx4j.Problem;
import dev.jsx4j.html.Html;
import dev.jsx4j.html.judge.Tree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the files beside it. A case is a line of markup, and indented below it all that is said of it: nothing, if it is
 * valid.
 */
class MarkupCasesTest {
    @TestFactory
    Stream<DynamicTest> namesAndValuesAreChecked() throws IOException {
        return casesIn("values.txt");
    }

    @TestFactory
    Stream<DynamicTest> attributesThatDependOnOthersAreChecked() throws IOException {
        return casesIn("conditions.txt");
    }

    @TestFactory
    Stream<DynamicTest> contentIsChecked() throws IOException {
        return casesIn("content.txt");
    }

    @TestFactory
    Stream<DynamicTest> rolesAndTheirAttributesAreChecked() throws IOException {
        return casesIn("aria.txt");
    }

    @TestFactory
    Stream<DynamicTest> aWholeDocumentIsChecked() throws IOException {
        return casesIn("document.txt");
    }

    @TestFactory
    Stream<DynamicTest> finerPointsAreWarnedOf() throws IOException {
        return casesIn("warnings.txt");
    }

    @Test
    void noWarningFailsARender() throws IOException {
        try (InputStream in = MarkupCasesTest.class.getResourceAsStream("warnings.txt")) {
            assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .filter(line -> line.startsWith("<")))
                    .isNotEmpty()
                    .allSatisfy(markup -> assertThat(Html.string(JsonTrees.of(Html.class)
                                    .trusted()
                                    .read(Tree.parse(markup).json())))
                            .startsWith("<"));
        }
    }

    private static Stream<DynamicTest> casesIn(String file) throws IOException {
        try (InputStream in = MarkupCasesTest.class.getResourceAsStream(file)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return Stream.of(text.split("\n(?! )", -1))
                    .filter(block -> block.startsWith("<"))
                    .map(block -> block.lines().map(String::strip).toList())
                    .map(lines -> dynamicTest(
                            lines.get(0),
                            () -> assertThat(saidOf(lines.get(0)))
                                    .as(lines.get(0))
                                    .isEqualTo(lines.subList(1, lines.size()))));
        }
    }

    /** Leaves out how to waive the problem, which core adds to all of them alike. */
    private static String realAdviceOf(Problem problem) {
        return problem.advice().replaceFirst(" ?[^.?]*jsx4j:allow=.*", "");
    }

    private static List<String> saidOf(String markup) {
        return Tree.parse(markup).problems().stream()
                .flatMap(problem -> Stream.of(problem.message() + " [" + problem.code() + "]", realAdviceOf(problem)))
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
