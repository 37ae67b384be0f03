package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.html.Html;
import dev.jsx4j.html.Tags;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What an application's first page must not wait for. The classpath here has all the bundled extensions too. */
class ColdStartTest {
    static final class FirstPage {
        public static void main(String[] args) {
            System.out.println(Html.string(Tags.a().href("/tea").with("Tea")));
        }

        private FirstPage() {}
    }

    @Test
    void theFirstPageLoadsNoJsonLibraryAndNoRuleThatItHasNoUseFor() throws IOException {
        Run run = Run.of(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                FirstPage.class.getName()));

        assertThat(run.out().lines())
                .contains("<a href=\"/tea\">Tea</a>")
                .anyMatch(line -> line.contains(".AsciiJson "))
                .noneMatch(line -> line.matches(".* (tools\\.jackson|com\\.networknt|\\S+\\.(Table|Select)Rule ).*"));
    }
}
