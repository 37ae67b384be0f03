package dev.jsx4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.lsp4j.CodeAction;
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
            <para>{usre.name()}</para>                          => <para>{user.name()}</para>
            <para>{user.nmae()}</para>                          => <para>{user.name()}</para>
            """)
    void aSuggestionBecomesAnEdit(String wrong, String right) {
        Marked marked = Marked.inPage("|" + wrong);
        List<CodeAction> fixes = editor.fixes(uri, marked);
        assertThat(fixes).hasSize(1);
        assertThat(marked.edited(fixes.get(0).getEdit().getChanges().get(uri))).isEqualTo(Marked.page(right));
    }

    @Test
    void aFixIsOfferedOnItsLineAndNamesItsDiagnostic() {
        assertThat(editor.fixes(uri, Marked.inPage("<memo>\n<rulle/>\n<lisst|/></memo>")))
                .map(fix -> fix.getKind() + " " + fix.getTitle() + " "
                        + Marked.shown(fix.getDiagnostics().get(0).getRange()))
                .containsExactly("quickfix Change to 'list' 15:1-15:6");
    }

    @Test
    void anErrorWithoutASuggestionHasNoFix() {
        assertThat(editor.fixes(uri, Marked.inPage("<|zebra/>"))).isEmpty();
    }
}
