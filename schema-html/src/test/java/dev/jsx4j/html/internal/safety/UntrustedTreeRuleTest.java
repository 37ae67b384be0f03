package dev.jsx4j.html.internal.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.JsonTrees;
import dev.jsx4j.MarkupException;
import dev.jsx4j.html.Html;
import dev.jsx4j.html.judge.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UntrustedTreeRuleTest {
    private final JsonTrees<Html> trees = JsonTrees.of(Html.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <script src='/a.js'/>                    | <script> cannot stand in an untrusted tree
            <svg><script href='/a.js'/></svg>        | <script> cannot stand in an untrusted tree
            <base target='_top'/>                    | <base> cannot stand in an untrusted tree
            <object data='/a'/>                      | <object> cannot stand in an untrusted tree
            <template><embed src='/a'/></template>   | <embed> cannot stand in an untrusted tree
            <meta http-equiv='default-style' content='a'/> | <meta> with 'http-equiv' cannot stand in an untrusted tree
            <link rel='StyleSheet' href='/a'/>       | <link> with rel="stylesheet" cannot stand in an untrusted tree
            <link rel='icon modulepreload' href='/a'/> | <link> with rel="modulepreload" cannot stand in an untrusted tree
            <link rel='preload' as='script' href='/a'/> | <link> with rel="preload" cannot stand in an untrusted tree
            <iframe src='/a'/>                       | <iframe> without a 'sandbox' that bars scripts cannot stand in an untrusted tree
            <iframe sandbox='Allow-Scripts'/>        | <iframe> without a 'sandbox' that bars scripts cannot stand in an untrusted tree
            <svg><set attributeName='href'/></svg>   | 'attributeName' of <set> does not take data
            """)
    void whatRunsScriptNeedsTrust(String markup, String message) {
        Tree tree = Tree.parse(markup);
        assertThatThrownBy(() -> trees.read(tree.json()))
                .isInstanceOf(MarkupException.class)
                .hasMessageContaining(message + " [untrusted-value]");
        assertThat(tree.problems()).isEmpty();
    }

    @Test
    void aLinkThatLoadsNothingNeedsNone() {
        String json = Tree.parse("<link rel='canonical' href='/a'/>").json();

        assertThat(Html.string(trees.read(json))).isEqualTo("<link rel=\"canonical\" href=\"/a\">");
    }

    @Test
    void aSandboxedFrameNeedsNone() {
        String json = Tree.parse("<iframe src='/a' sandbox='allow-forms'/>").json();
        assertThat(Html.string(trees.read(json))).isEqualTo("<iframe src=\"/a\" sandbox=\"allow-forms\"></iframe>");
    }
}
