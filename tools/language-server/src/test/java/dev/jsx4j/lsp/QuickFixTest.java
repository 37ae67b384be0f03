package dev.jsx4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixTest extends SharedEditor {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <memo><prara>a</prara></memo>                       => <memo><para>a</para></memo>
            <memo><rulle/></memo>                               => <memo><rule/></memo>
            <Para>a</ Para >                                    => <para>a</ para >
            <Crad title="a"><rule/></Crad>                      => <Card title="a"><rule/></Card>
            <para algin="left"/>                                => <para align="left"/>
            <Card titel="a"/>                                   => <Card title="a"/>
            <para align='rigth'/>                               => <para align="right"/>
            <para align="left &amp; rihgt"/>                    => <para align="left &amp; right"/>
            <para align={"rigth"}/>                             => <para align={"right"}/>
            <para align={count > 0 ? "left" : "rigth"}/>        => <para align={count > 0 ? "left" : "right"}/>
            <para>😀&hellp;</para>                              => <para>😀&hellip;</para>
            <heading id="a">b</heading>                         => <heading id="a" level={}>b</heading>
            <Card/>                                             => <Card title=""/>
            <para>{usre.name()}</para>                          => <para>{user.name()}</para>
            <para>{user.nmae()}</para>                          => <para>{user.name()}</para>
            """)
    void aSuggestionBecomesAnEdit(String wrong, String right) {
        Marked marked = Marked.inPage("|" + wrong);
        List<CodeAction> fixes = editor.fixes(uri, marked);
        assertThat(fixes).hasSize(1);
        assertThat(marked.edited(Editor.editsOf(fixes.get(0).getEdit(), uri))).isEqualTo(Marked.page(right));
    }

    @Test
    void aFixIsOfferedOnItsLineAndNamesItsDiagnostic() {
        assertThat(editor.fixes(uri, Marked.inPage("<memo>\n<rulle/>\n<lisst|/></memo>")))
                .map(fix -> fix.getKind() + " " + fix.getTitle() + " "
                        + Marked.shown(fix.getDiagnostics().get(0).getRange()))
                .containsExactly("quickfix Change to 'list' 15:1-15:6");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            LocalDate.now()                  => java.time.LocalDate          => Memo;\\nimport java.time.LocalDate;\\nclass
            new BigDecimal(1)                => java.math.BigDecimal         => Memo;\\nimport java.math.BigDecimal;\\nclass
            each(new String[0], a -> <rule/>) => dev.jsx4j.Elements.each      => import static dev.jsx4j.Elements.each;\\n\\nimport com
            """)
    void anUnknownNameCanBeImported(String java, String name, String expected) throws InterruptedException {
        Marked marked = Marked.of("import com.acme.memo.Memo;\nclass Page { Object a = <>{|" + java + "}</>; }");
        CodeAction fix = editor.fixes(uri, marked).get(0);
        String edited = marked.edited(Editor.editsOf(fix.getEdit(), uri));

        assertThat(fix.getTitle()).isEqualTo("Import " + name);
        assertThat(edited).contains(expected.translateEscapes());
        assertThat(editor.check(uri, edited)).isEmpty();
    }

    @Test
    void onlyTheKindsThatAreAskedForAreOffered() {
        Marked marked = Marked.inPage("<|rulle/>");
        Function<String, Integer> count = kind -> Editor.await(editor.documents()
                        .codeAction(new CodeActionParams(
                                editor.with(uri, marked),
                                new Range(marked.position(), marked.position()),
                                new CodeActionContext(List.of(), List.of(kind)))))
                .size();

        assertThat(Stream.of("quickfix", "source.organizeImports", "refactor").map(count))
                .containsExactly(1, 0, 0);
    }

    @Test
    void anEditorWhoseActionsCarryNoEditsGetsCommands() throws IOException {
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities(new WorkspaceClientCapabilities(), null, null));
        params.getCapabilities().getWorkspace().setApplyEdit(true);
        Marked marked = Marked.inPage("<|rulle/>");
        try (Editor old = new Editor(Editor.SCHEMAS).initializeWith(params)) {
            Command command = Editor.await(old.documents()
                            .codeAction(new CodeActionParams(
                                    old.with(uri, marked),
                                    new Range(marked.position(), marked.position()),
                                    new CodeActionContext(List.of()))))
                    .get(0)
                    .getLeft();
            Editor.await(old.server
                    .getWorkspaceService()
                    .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments())));

            assertThat(marked.edited(old.applied.get(0).getChanges().get(uri))).isEqualTo(Marked.page("<rule/>"));
        }
    }

    @Test
    void anErrorWithoutASuggestionHasNoFix() {
        assertThat(editor.fixes(uri, Marked.inPage("<|zebra/>"))).isEmpty();
    }
}
