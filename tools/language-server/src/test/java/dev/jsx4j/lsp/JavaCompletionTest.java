package dev.jsx4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaCompletionTest extends SharedEditor {
    @Test
    void offersWhatIsInScopeWithTheNearestFirst() {
        assertThat(offered("<para>{|}</para>"))
                .containsSubsequence("count", "user", "String")
                .contains("friends", "wrap", "each", "Tone", "List")
                .doesNotContain("later", "inner", "wait", "TemplateV1", "CallV1")
                .noneMatch(label -> label.contains("jsx4j"))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<para>{user.|}</para>",
                "<para>{user.na|</para>",
                "<para>{String.valueOf(user.|}</para>",
                "<para x-a={user.|}/>",
                "<memo><para x-a={user.|\n</memo>",
                "<memo><para>{user.|}",
                "<Card title={user.|}/>",
                "<Card title=\"a\"><para>{friends.get(0).|}</para></Card>",
                "<list>{each(friends, friend -> <item>{friend.|}</item>)}</list>",
                "<list>{each(friends, friend -> <item>{friend.|}</item></list>",
                "<list>{friends.stream().filter(friend -> friend.|</list>",
                "<para>😀{user.|}{user.nope()}</para>",
                "null; }\nvoid other() { user.|\nwrap(null)"
            })
    void offersTheMembersOfAValueInHalfWrittenText(String markup) {
        assertThat(offered(markup))
                .contains("name", "age", "is")
                .doesNotContain("made", "user", "notify")
                .doesNotHaveDuplicates();
    }

    @Test
    void whatEveryObjectHasComesLast() {
        assertThat(offered("<para>{user.|}</para>").subList(0, 4))
                .containsExactlyInAnyOrder("name", "age", "tags", "is");
    }

    @Test
    void seesTheParametersOfLambdas() {
        assertThat(offered("<list>{each(friends, friend -> <item>{fr|}</item>)}</list>"))
                .contains("friend", "friends");
        assertThat(offered("<para onRead={reader -> reader.|}/>"))
                .contains("isBlank")
                .doesNotContain("value", "coder");
    }

    @Test
    void aStaticMethodSeesNoFields() {
        assertThat(offered("null; }\nstatic Object other(int size) { return <para>{|}</para>"))
                .contains("size", "wrap")
                .doesNotContain("user", "count", "this");
    }

    @Test
    void knowsTypesPackagesArraysAndMethodReferences() {
        assertThat(offered("<para>{Tone.|}</para>")).contains("CALM", "values").doesNotContain("ordinal");
        assertThat(offered("<para>{java.time.|}</para>")).contains("LocalDate").doesNotContain("Ser");
        assertThat(offered("<para>{user.tags().|}</para>")).containsExactly("length");
        assertAccepting("name", "<para>{each(friends, User::|)}</para>", "<para>{each(friends, User::name)}</para>");
    }

    @Test
    void writesCallsWithTheirParentheses() {
        assertAccepting("name", "<para>{user.n|}</para>", "<para>{user.name()}</para>");
        assertAccepting("is", "<para>{user.|}</para>", "<para>{user.is($0)}</para>");
        assertAccepting("name", "<para>{user.n|()}</para>", "<para>{user.name()}</para>");
    }

    @Test
    void showsAMembersTypeAsItIsThere() {
        assertThat(offer("<para>{friends.|}</para>", "get").getDetail()).isEqualTo("Page.User get(int)");
    }

    @Test
    void aTypeThatIsNotImportedComesWithItsImport() {
        CompletionItem item = offer("<para>{LocalDa|}</para>", "LocalDate");

        assertThat(Marked.inPage("|").edited(item.getAdditionalTextEdits()))
                .contains("import java.time.LocalDate;\nimport java.util.*;");
        assertThat(offer("<para>{ArrayL|}</para>", "ArrayList").getAdditionalTextEdits())
                .isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            <para>{user.is(|)}</para>                        => boolean is(String role) @0
            <para>{user.is(|</para>                          => boolean is(String role) @0
            <para>{user.name().substring((1), |)}</para>     => String substring(int beginIndex, int endIndex) @1
            <para>{new User("a,", List.of(1, 2).size(), |)}</para> => User(String name, int age, String[] tags) @2
            <para>{wrap(<bold>a, b</bold>|)}</para>          => Element<Memo> wrap(Element<Memo> inner) @0
            wrap(|)                                          => Element<Memo> wrap(Element<Memo> inner) @0
            <para>{wrap(<bold>a|</bold>)}</para>             => none
            <list>{each(friends, f -> (<item/>|))}</list>    => none
            <para>{user.is("a")|}</para>                     => none
            """)
    void signatureHelpShowsTheCallAroundTheCaret(String markup, String expected) {
        Marked marked = Marked.inPage(markup);
        SignatureHelp help = Editor.await(
                editor.documents().signatureHelp(new SignatureHelpParams(editor.with(uri, marked), marked.position())));

        assertThat(
                        help == null
                                ? "none"
                                : help.getSignatures()
                                                .get(help.getActiveSignature())
                                                .getLabel() + " @" + help.getActiveParameter())
                .isEqualTo(expected);
    }
}
