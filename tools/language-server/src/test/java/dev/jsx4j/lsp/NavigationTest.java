package dev.jsx4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationTest extends SharedEditor {
    @Test
    void aTagsHoverIsItsSchemasTextEscaped() {
        String expected = """
                ```jvx
                <heading>
                ```
                A title, first in \\<memo>.

                Required: level

                Content: #text*""";
        assertThat(hover("<hea|ding level={1}>a</heading>")).isEqualTo("13:1-13:8 " + expected);
        assertThat(hover("<heading level={1}>a</heading|>")).isEqualTo("13:22-13:29 " + expected);
    }

    @Test
    void aHoverIsOfTheDefinitionInThatParent() {
        assertThat(hover("<menu><|item/></menu>")).contains("An entry of a menu.");
        assertThat(hover("<memo><my-|thing/></memo>")).contains("<my-thing>", "Your own tags.");
    }

    @Test
    void anAttributesHoverHasItsValues() {
        assertThat(hover("<heading le|vel={1}/>"))
                .isEqualTo("13:9-13:14 ```jvx\nlevel: 1 | 2 | 3 (required)\n```\nHow deep it is.");
        assertThat(hover("<para x-|a=\"b\"/>")).isEqualTo("13:6-13:9 ```jvx\nx-a: string\n```\nYour own data.");
    }

    @Test
    void componentsAndJavaNamesShowTheirDeclarations() {
        assertThat(hover("<Ca|rd title=\"a\"/>"))
                .isEqualTo(
                        "13:1-13:5 ```jvx\nrecord Card(Optional<Page.Tone> tone, String title, Element<Memo> children)\n```\nA boxed note.");
        assertThat(hover("<para>{user.i|s(\"a\")}</para>"))
                .isEqualTo("13:12-13:14 ```jvx\nboolean is(String role)\n```");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<para>us|er</para>",
                "<no|pe/>",
                "<No|pe/>",
                "<para no|pe/>",
                "<para>{no|pe}</para>",
                "<para>{/* us|er */}</para>"
            })
    void whatIsUnknownHasNeitherHoverNorDefinition(String markup) {
        assertThat(editor.hover(uri, Marked.inPage(markup))).isNull();
        assertThat(definition(markup)).isEmpty();
    }

    @Test
    void goesToAComponentAndItsAttributes() {
        assertThat(definition("<Ca|rd title=\"a\"/>")).containsExactly("9:11-9:15");
        assertThat(definition("<Card title=\"a\"><rule/></Ca|rd>")).containsExactly("9:11-9:15");
        assertThat(definition("<Page.Ca|rd/>")).containsExactly("9:11-9:15");
        assertThat(definition("<Card ti|tle=\"a\"/>")).containsExactly("9:44-9:49");
    }

    @Test
    void goesToJavaDeclarations() {
        assertThat(definition("<para>{cou|nt}</para>")).containsExactly("12:40-12:45");
        assertThat(definition("<para>{user.na|me()}</para>")).containsExactly("5:23-5:27");
        assertThat(definition("<para>{us|er}</para>")).containsExactly("4:17-4:21");
        assertThat(definition("<memo>{wr|ap(<rule/>)}</memo>")).containsExactly("15:25-15:29");
        assertThat(definition("<list>{each(friends, f -> <item>{|f.name()}</item>)}</list>"))
                .containsExactly("13:21-13:22");
        assertThat(definition("<para>{Str|ing.valueOf(1)}</para>")).isEmpty();
    }

    private static String hover(String markup) {
        Hover hover = editor.hover(uri, Marked.inPage(markup));
        return Marked.shown(hover.getRange()) + " "
                + hover.getContents().getRight().getValue();
    }

    private static List<String> definition(String markup) {
        List<Location> found = editor.define(uri, Marked.inPage(markup));
        assertThat(found).allMatch(location -> location.getUri().equals(uri));
        return found.stream().map(location -> Marked.shown(location.getRange())).toList();
    }
}
