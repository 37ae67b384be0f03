package dev.jsx4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemTag;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupCompletionTest extends SharedEditor {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<memo><|</memo>",
                "<memo>\n<p|\n<rule/></memo>",
                "<memo><><|/></></memo>",
                "<memo><|para>a</para></memo>"
            })
    void offersWhatTheParentTakesAndTheHostsComponents(String markup) {
        assertThat(offered(markup))
                .containsExactlyInAnyOrder("heading", "list", "menu", "para", "rule", "Card", "Button", "Page");
    }

    @Test
    void leavesOutWhatAnAncestorForbids() {
        assertThat(offered("<para><link><bold><|</bold></link></para>"))
                .contains("bold")
                .doesNotContain("link", "para");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<list>{each(friends, friend -> <|)}</list>",
                "<list>{count > 0 ? <| : null}</list>",
                "<list>{each(friends, friend -> <i|</list>"
            })
    void markupThatIsAHolesValueHasTheHolesParent(String markup) {
        assertThat(offered(markup)).contains("item").doesNotContain("para");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<|", "<list>{wrap(<|)}</list>", "<list><Card title=\"a\"><|</Card></list>"})
    void offersAllTagsWhereTheParentIsNotKnown(String markup) {
        assertThat(offered(markup))
                .contains("memo", "item", "bold", "Card")
                .doesNotContain("custom", "Foreign", "User");
    }

    @Test
    void offersNothingInAnElementWithoutContent() {
        assertThat(offered("<menu><item><|</item></menu>")).isEmpty();
    }

    @Test
    void closesTheInnermostOpenTag() {
        assertAccepting("bold>", "<para><bold>a</|</para>", "<para><bold>a</bold></para>");
        assertAccepting("para>", "<memo><para>a</p|></memo>", "<memo><para>a</para></memo>");
        assertAccepting("Card>", "<Card title=\"a\"><rule/></|", "<Card title=\"a\"><rule/></Card>");
        assertAccepting(">", "<><rule/></|", "<><rule/></>");
        assertAccepting("/bold>", "<para><bold>a<|</para>", "<para><bold>a</bold></para>");
        assertThat(offered("<rule/></|")).isEmpty();
    }

    @Test
    void offersRequiredAttributesFirstAndNoneTwice() {
        assertThat(offered("<heading |>a</heading>")).containsExactly("level", "id", "jsx4j:allow");
        assertThat(offered("<memo><para | quiet\n</memo>")).containsExactly("align", "onRead", "jsx4j:allow");
    }

    @Test
    void attributesAreThoseOfTheDefinitionInThatParent() {
        assertThat(offered("<list><item |/></list>")).containsExactly("mark", "jsx4j:allow");
        assertThat(offered("<menu><item |/></menu>")).containsExactly("key", "jsx4j:allow");
        assertThat(offered("<item |/>")).containsExactly("mark", "key", "jsx4j:allow");
    }

    @Test
    void writesAnAttributeAsItsTypeDemands() {
        assertAccepting("align", "<para al|/>", "<para align=\"$0\"/>");
        assertAccepting("quiet", "<para |/>", "<para quiet/>");
        assertAccepting("onRead", "<para |/>", "<para onRead={$0}/>");
        assertAccepting("align", "<para al|gn=\"left\"/>", "<para align=\"left\"/>");
    }

    @Test
    void offersListedValuesInTheFormOfTheirPlace() {
        assertThat(offered("<para align=\"|\"/>")).containsExactly("left", "right", "left & right");
        assertAccepting(
                "right",
                "<memo><para align=\"r|\n<para x-a=\"b\"/></memo>",
                "<memo><para align=\"right\n<para x-a=\"b\"/></memo>");
        assertAccepting("left & right", "<para align='le|ft'/>", "<para align='left &amp; right'/>");
        assertAccepting("left", "<para align=|/>", "<para align=\"left\"/>");
        assertAccepting("\"left\"", "<para align={|}/>", "<para align={\"left\"}/>");
        assertAccepting("2", "<heading level=|/>", "<heading level={2}/>");
        assertThat(offered("<heading level={|}/>")).startsWith("1", "2", "3").contains("count");
        assertThat(offered("<heading level=\"|\"/>")).isEmpty();
    }

    @Test
    void aComponentsAttributesAreItsRecords() {
        assertThat(offered("<Card |/>")).containsExactly("title", "tone");
        assertThat(offered("<memo><Card title=\"a\" |</memo>")).containsExactly("tone");
        assertThat(offered("<Button |/>")).containsExactly("label", "to");
        assertAccepting("Tone.LOUD", "<Card title=\"a\" tone={|}/>", "<Card title=\"a\" tone={Tone.LOUD}/>");
    }

    @Test
    void offersTheCodesThatTheHostLetsBeWaived() {
        assertThat(offered("<para jsx4j:allow=\"|\"/>")).containsExactly("invalid-value", "misplaced-element");
        assertAccepting(
                "misplaced-element",
                "<para jsx4j:allow=\"invalid-value mis|\"/>",
                "<para jsx4j:allow=\"invalid-value misplaced-element\"/>");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <memo><|</memo>             => true
            <para align="|"/>           => true
            <para>{user.|}</para>       => true
            <para>a</|                  => true
            <para align="left"|/>       => false
            <para /|                    => false
            <para>{count <|}</para>     => false
            <para>{count /|}</para>     => false
            <para>{|}</para>            => false
            """)
    void aKeyOpensTheListOnlyWhereANameMustFollow(String markup, boolean opens) {
        Marked marked = Marked.inPage(markup);
        CompletionContext key = new CompletionContext(
                CompletionTriggerKind.TriggerCharacter, String.valueOf(markup.charAt(markup.indexOf('|') - 1)));
        CompletionList list = Editor.await(editor.documents()
                        .completion(new CompletionParams(editor.with(uri, marked), marked.position(), key)))
                .getRight();

        assertThat(list.getItems().isEmpty()).isNotEqualTo(opens);
    }

    @Test
    void aHostsTagMayHaveACapitalMarkupInAnAttributeAndDeprecatedParts() {
        assertThat(offered("<P|")).contains("Panel", "Page");
        assertAccepting("header", "<Panel |/>", "<Panel header={$0}/>");
        assertThat(offered("<Panel header={<|}/>")).contains("bold").doesNotContain("para");
        assertThat(offer("<Panel |/>", "wide").getTags()).containsExactly(CompletionItemTag.Deprecated);
        assertThat(editor.hover(uri, Marked.inPage("<Pa|nel/>"))
                        .getContents()
                        .getRight()
                        .getValue())
                .contains("A box.");
    }

    @Test
    void offersCarryTheirDocumentation() {
        CompletionItem title = offer("<Card |/>", "title");
        assertThat(title.getDetail()).isEqualTo("title: String (required)");
        assertThat(title.getDocumentation().getRight().getValue()).isEqualTo("what stands above it");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<para>a.|</para>",
                "<para>{\"a.|\"}</para>",
                "<para>{/* <| */}</para>",
                "<para /* | *//>",
                "<nope |/>",
                "<Nope |/>"
            })
    void offersNothingInTextCommentsAndUnknownTags(String markup) {
        assertThat(offered(markup)).isEmpty();
    }

    @Test
    void anEditorWithoutSnippetsGetsPlainText() throws IOException {
        try (Editor plain = Editor.plain(Editor.SCHEMAS)) {
            assertThat(plain.complete("untitled:1", Marked.inPage("<para |/>")))
                    .extracting(item -> item.getTextEdit().getLeft().getNewText())
                    .containsExactly("align=\"", "quiet", "onRead={", "jsx4j:allow=\"");
        }
    }
}
