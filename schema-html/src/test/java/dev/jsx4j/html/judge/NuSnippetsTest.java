package dev.jsx4j.html.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Has the Nu Html Checker judge each element once, and chosen snippets: value syntaxes, tables, roles in their places.
 * {@link NuJudgeTest} is the exhaustive comparison, and is slow.
 */
class NuSnippetsTest {
    private static final String IN_HEAD = "head:";

    private static Nu nu;

    @BeforeAll
    static void startNu() throws Exception {
        nu = new Nu();
    }

    @Test
    void bothAcceptEachElementInItsPlace() {
        for (Sample sample : Sample.all()) {
            Tree document = sample.page().fill(sample.element());

            assertThat(nu.objectionTo(document.toString())).as(sample.name()).isEmpty();
            assertThat(document.problems()).as(sample.name()).isEmpty();
        }
    }

    @Test
    void weAgreeOnEachSnippetButThoseThatAreMarked() {
        List<String> surprises = new ArrayList<>();
        for (String line : Table.text("snippets.txt").lines().toList()) {
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            boolean isMarked = line.startsWith("!");
            Tree page = pageOf(line.substring(isMarked ? 1 : 0));
            Optional<String> theirs = nu.objectionTo(page.toString());
            List<Problem> ours = page.problems();
            if ((theirs.isPresent() == ours.isEmpty()) != isMarked) {
                surprises.add(line + "\n    Nu: " + theirs.orElse("valid") + "\n    we: " + ours);
            }
        }

        assertThat(String.join("\n", surprises)).isEmpty();
    }

    private static Tree pageOf(String snippet) {
        boolean isInHead = snippet.startsWith(IN_HEAD);
        String title = snippet.contains("<title>") ? "" : "<title>t</title>";
        return Tree.parse("<html><head>" + title + (isInHead ? snippet.substring(IN_HEAD.length()) : "")
                + "</head><body>" + (isInHead ? "" : snippet) + "</body></html>");
    }
}
