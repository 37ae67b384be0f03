package dev.jsx4j.slack;

import static dev.jsx4j.slack.Fixtures.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.JsonTrees;
import dev.jsx4j.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreesTest {
    private static final JsonTrees<Slack> TREES = JsonTrees.of(Slack.class);

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {'tag': 'raw_mrkdwn', 'children': ['<!here>']} => untrusted-value
            {'tag': 'section', 'children': [{'tag': 'raw_mrkdwn', 'children': ['<!here>']}]} => untrusted-value
            {'tag': 'a', 'attributes': {'href': 'javascript:x'}, 'children': ['x']} => untrusted-value
            {'tag': 'actions', 'children': [{'tag': 'button', 'attributes': {'url': 'slack://x'}, 'children': ['x']}]} => untrusted-value
            {'tag': 'attachment', 'children': ['x', {'tag': 'title', 'attributes': {'link': 'data:,x'}, 'children': ['x']}]} => untrusted-value
            {'tag': 'image', 'attributes': {'image_url': 'file:///x', 'alt_text': 'x'}} => unsafe-url
            """)
    void onlyATrustedTreeCarriesRawMrkdwnOrAnUnsafeUrl(String child, String code) {
        assertThat(refused(() -> TREES.read(message(child))).problems())
                .extracting(Problem::code)
                .containsOnly(code);
        assertThat(Slack.json(TREES.trusted().read(message(child)))).containsAnyOf("<!here>", ":x", ",x", "/x");
    }

    @Test
    void theTextOfATreeIsData() {
        String tree = message("'*a* <!here>', {'tag': 'markdown', 'children': ['[b](c)']}");
        assertThat(Slack.json(TREES.read(tree))).isEqualTo("""
                {"text":"∗a∗ &lt;!here&gt;","blocks":[{"type":"markdown","text":"\\\\[b\\\\](c)"}]}""");
    }

    @Test
    void aTreeIsHeldToTheLimitsWhenItIsRead() {
        assertThat(refused(() -> TREES.read(message("\n{'tag': 'header', 'children': ['" + "x".repeat(151) + "']}"))))
                .hasMessageStartingWith("tree:2:2: the text of <header> is 151 characters long");
    }

    @Test
    void theDeepestTreeRenders() {
        String bold = "{'tag': 'b', 'children': [".repeat(510) + "'x'" + "]}".repeat(510);
        assertThat(Slack.text(TREES.read(message(bold)))).isEqualTo("*x*");
        assertThat(Slack.blocks(TREES.read(message("{'tag': 'rich_text', 'children': [" + bold + "]}"))))
                .contains("bold");
    }

    @Test
    void theDeepestBlocksAreRefusedForWhatTheyBreak() {
        String frames = "{'tag': 'container', 'children': [{'tag': 'layout', 'children': [{'tag': 'row', 'children': ["
                + "{'tag': 'item', 'children': [";
        assertThat(refused(() -> TREES.read(message(frames.repeat(127) + "]}".repeat(4 * 127))))
                        .problems())
                .extracting(Problem::code)
                .contains("payload-limit");
    }

    private static String message(String children) {
        return ("{'tag': 'message', 'children': [" + children + "]}").replace('\'', '"');
    }
}
