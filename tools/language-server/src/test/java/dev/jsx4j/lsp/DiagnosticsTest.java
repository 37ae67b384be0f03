package dev.jsx4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest extends SharedEditor {
    @Test
    void reportsMarkupAndJavaInUnsavedTextAndClearsThem() throws InterruptedException {
        assertThat(editor.check(uri, Marked.page("<memo><rulle/><para>&zzzz;{1 + true}</para></memo>")))
                .satisfiesExactly(
                        it -> assertThat(it)
                                .isEqualTo(
                                        "13:7-13:12 Error unknown-element: <rulle> is not a memo element. Schemas on the classpath: memo. Did you mean 'rule'?"),
                        it -> assertThat(it).startsWith("13:20-13:26 Warning unknown-entity: "),
                        it -> assertThat(it).startsWith("13:29-13:30 Error java-error: bad operand types"));
        assertThat(editor.check(uri, Marked.page("<memo/>"))).isEmpty();
    }

    @Test
    void halfWrittenMarkupGivesOneError() throws InterruptedException {
        assertThat(editor.check(uri, Marked.page("<memo><para </memo>")))
                .containsExactly("13:7-13:8 Error markup-syntax: the tag <para does not end. Add > or />.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void positionsAreInUtf16WhateverTheLineEnds(String lineEnd) throws InterruptedException {
        String text = Marked.page("<para>\né😀<zebra/></para>").replace("\n", lineEnd);
        assertThat(editor.check(uri, text)).singleElement().asString().startsWith("14:4-14:9 ");
        Marked marked = Marked.of(text.replace("zebra", "bo|"));
        assertThat(editor.complete(uri, marked))
                .isNotEmpty()
                .allMatch(item ->
                        Marked.shown(item.getTextEdit().getLeft().getRange()).equals("14:4-14:6"));
    }

    @Test
    void aByteOrderMarkCountsAsACharacter() throws InterruptedException {
        assertThat(editor.check(uri, "\uFEFFclass Page { Object a = <zebra/>; }"))
                .singleElement()
                .asString()
                .startsWith("0:26-0:31 ");
    }

    @Test
    void theLastWordIsOnTheLastTextAndABurstIsNotCheckedKeyByKey() throws InterruptedException {
        editor.check(uri, Marked.page("<memo/>"));
        editor.published.clear();
        for (int key = 0; key < 50; key++) {
            editor.type(uri, Marked.page("<zebra" + key + "/>"));
        }
        assertThat(editor.check(uri, Marked.page("<memo/>"))).isEmpty();
        assertThat(editor.published)
                .hasSizeLessThan(25)
                .extracting(PublishDiagnosticsParams::getVersion)
                .isSorted();
    }

    @Test
    void aCheckThatIsOvertakenByTypingIsNotPublished() throws InterruptedException {
        editor.type(uri, Marked.page("<memo>" + "<Card title={user.name()}/>".repeat(200) + "<zebra/></memo>"));
        // By now its check has probably begun.
        Thread.sleep(250);
        editor.type(uri, Marked.page("<memo/>"));
        // This is refused without waiting for a check, so its answer shows that the server has read the change.
        assertThatThrownBy(() -> editor.initialize(null)).hasMessageContaining("initialized before");
        editor.published.clear();
        editor.check(uri, Marked.page("<rule/>"));
        assertThat(editor.published).allMatch(params -> params.getDiagnostics().isEmpty());
    }

    @Test
    void closingADocumentClearsItsDiagnostics() throws InterruptedException {
        assertThat(editor.check("untitled:Untitled-1", "public class Any { Object a = <zebra/>; }"))
                .hasSize(1);
        editor.closeDocument("untitled:Untitled-1");
        editor.awaitCodes("untitled:Untitled-1");
    }

    /** Editors ask about every state that a text passes through. */
    @Test
    void everyStateOfATextBeingTypedIsAnswered() {
        String markup =
                "<memo><Card title={user.name()} tone={Tone.CALM}>a &amp; b</Card><list>{each(friends, f -> <item mark='*'>{f.age()}</item>)}</list></memo>";
        int offers = 0;
        for (int typed = 0; typed <= markup.length(); typed += Integer.getInteger("jsx4j.keysPerStep", 5)) {
            Marked marked = Marked.inPage(markup.substring(0, typed) + "|");
            offers += editor.complete(uri, marked).size();
            editor.hover(uri, marked);
            assertThat(editor.define(uri, marked)).hasSizeLessThan(2);
        }
        assertThat(offers).isPositive();
    }
}
