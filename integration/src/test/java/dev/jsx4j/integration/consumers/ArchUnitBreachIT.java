package dev.jsx4j.integration.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Reads the log of a consumer build that breaks three rules. */
@Tag("slow")
class ArchUnitBreachIT {
    private static String log;

    @BeforeAll
    static void readLog() throws IOException {
        log = Files.readString(Path.of("target/it/consumers-archunit-breach/build.log"), StandardCharsets.ISO_8859_1);
    }

    @Test
    void eachRuleFailsTheBuild() {
        assertThat(log).contains("Tests run: 3, Failures: 3, Errors: 0", "BUILD FAILURE");
    }

    @Test
    void markupAndFactoriesGiveTheirHostAway() {
        assertThat(log)
                .containsPattern("Uses the host dev.jsx4j.html.Html: .*Mail.of.* has markup in \\(Mail.java:8\\)")
                .containsPattern("Uses the host dev.jsx4j.html.Html: .*Order.badge.*Tags.span.*\\(Order.java:7\\)");
    }

    @Test
    void rawMarkupIsSeenAsATagAndAsACall() {
        assertThat(log)
                .contains("Banner.inMarkup()> has markup with a raw element in (Banner.java:8)")
                .containsPattern("Banner.byCall.*Html.raw.*\\(Banner.java:12\\)");
    }

    @Test
    void whatKeepsTheRulesIsNotBlamed() {
        assertThat(log).doesNotContain("<com.acme.notify.Alert", "<com.acme.web.Page");
    }
}
