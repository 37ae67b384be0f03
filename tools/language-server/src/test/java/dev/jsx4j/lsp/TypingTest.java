package dev.jsx4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.LinkedEditingRangeParams;
import org.eclipse.lsp4j.LinkedEditingRanges;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What follows from a template's text alone. */
class TypingTest extends SharedEditor {
    private static final String FILE = """
            import java.util.List;
            import java.util.Map;
            /** A page,
             * at length. */
            record Page(String title) {
                Object render() {
                    return <memo>
                        <>{each(List.of(1), n ->
                            <Card title={title}/>
                        )}</>
                    </memo>;
                }
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <memo>|                                 => </memo>
            <memo><para align="a">|</memo>          => </para>
            <bold><bold>|</bold>                    => </bold>
            <list>{each(friends, f -> <Ui.Card>|)}</list> => </Ui.Card>
            <memo><>|</memo>                        => </>
            <memo>|</memo>                          => ``
            <memo><rule/>|</memo>                   => ``
            <para>{count >|}</para>                 => ``
            new ArrayList<String>|                  => ``
            """)
    void aTagIsClosedAsItIsTypedUnlessItIsClosed(String markup, String expected) {
        Marked marked = Marked.inPage(markup);
        var params = new DocumentOnTypeFormattingParams(
                editor.with(uri, marked), new FormattingOptions(), marked.position(), ">");

        assertThat(marked.edited(List.copyOf(Editor.await(editor.documents().onTypeFormatting(params)))))
                .isEqualTo(Marked.page(markup.replace("|", expected)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            <memo><para|>a</para></memo>   => 13:7-13:11 13:15-13:19
            <memo><para>a</para></|memo>   => 13:1-13:5 13:22-13:26
            <memo><rule|/></memo>          => none
            <bold><bold|</bold>            => none
            """)
    void bothEndsOfATagAreEditedTogether(String markup, String expected) {
        Marked marked = Marked.inPage(markup);
        LinkedEditingRanges linked = Editor.await(editor.documents()
                .linkedEditingRange(new LinkedEditingRangeParams(editor.with(uri, marked), marked.position())));

        assertThat(
                        linked == null
                                ? "none"
                                : linked.getRanges().stream().map(Marked::shown).collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void theOutlineHasTypesMembersAndTags() {
        var symbols = Editor.await(
                editor.documents().documentSymbol(new DocumentSymbolParams(editor.with(uri, Marked.of("|" + FILE)))));

        assertThat(symbols)
                .map(symbol -> shown(symbol.getRight()))
                .containsExactly("Page@4:7[title@4:19[], render@5:11[<memo>@6:16[<Card>@8:17[]]]]");
    }

    @Test
    void tagsHolesBlocksCommentsAndImportsFold() {
        var ranges = Editor.await(editor.documents()
                .foldingRange(new FoldingRangeRequestParams(editor.with(uri, Marked.of("|" + FILE)))));

        assertThat(ranges)
                .map(it -> it.getStartLine() + "-" + it.getEndLine() + " " + it.getKind())
                .containsExactly("0-1 imports", "2-3 comment", "4-11 null", "5-10 null", "6-9 null", "7-8 null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void formattingEditsOnlyTheLinesThatChange(String lineEnd) {
        Marked marked = Marked.of("|class Page {\nObject a=<rule/>;\n}\n".replace("\n", lineEnd));
        List<TextEdit> edits = format(marked);

        assertThat(marked.edited(edits))
                .isEqualTo("class Page {\n    Object a = <rule />;\n}\n".replace("\n", lineEnd));
        assertThat(edits).map(edit -> Marked.shown(edit.getRange())).containsExactly("1:0-2:0");
        assertThat(format(Marked.of("|class Page {Object a=<rule>;}"))).isEmpty();
    }

    private static List<TextEdit> format(Marked marked) {
        return List.copyOf(Editor.await(editor.documents()
                .formatting(new DocumentFormattingParams(editor.with(uri, marked), new FormattingOptions()))));
    }

    private static String shown(DocumentSymbol symbol) {
        return symbol.getName() + "@" + Marked.shown(symbol.getSelectionRange()).replaceFirst("-.*", "")
                + symbol.getChildren().stream().map(TypingTest::shown).toList();
    }
}
