package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SlipsTest {
    static Stream<Arguments> slips() {
        return Stream.of(
                arguments(
                        "<para><!-- <b> -->a</para>",
                        "2:7 markup-comment: <!-- does not start a comment here. Write a comment in markup as {/* ... */}."),
                arguments(
                        "<!DOCTYPE memo>\n<memo/>",
                        "2:1 markup-syntax: markup cannot hold a declaration such as this. Remove it: a renderer writes the ones that its output needs."),
                arguments(
                        "<para>a<gap>b</para>",
                        "2:9 unclosed-tag: <gap> is not closed. Every tag must be closed. End this one with />, as in <gap/>."),
                arguments(
                        "<para>{ok ? <gap> : null}</para>",
                        "2:14 unclosed-tag: <gap> is not closed. Every tag must be closed. End this one with />, as in <gap/>."),
                arguments(
                        "<para>a",
                        "2:2 unclosed-tag: <para> is not closed. Add </para>, or write <para/> if it is empty."),
                arguments(
                        "<para>{ok ? <strong>a : null}</para>",
                        "2:14 unclosed-tag: <strong> is not closed. Add </strong>, or write <strong/> if it is empty."),
                arguments(
                        "<para><strong>a</para></strong>",
                        "2:8 unclosed-tag: <strong> is not closed before </para>. Add </strong>, or write <strong/> if it is empty."),
                arguments("<para>a</pra>", "2:8 mismatched-tag: </pra> does not close <para>. Write </para>."),
                arguments(
                        "<PARA>a</para>",
                        "2:8 mismatched-tag: </para> does not close <PARA>. Spell both in the same letter case."),
                arguments(
                        "<memo>a</para></memo>",
                        "2:8 mismatched-tag: </para> closes nothing. Remove it, or add its opening tag."),
                arguments("<para", "2:2 markup-syntax: the tag <para does not end. Add > or />."),
                arguments(
                        "<para id=“a b”>a</para>",
                        "2:10 attribute-quotes: the value of 'id' stands in curly quotes. Use straight quotes: id=\"...\"."),
                arguments(
                        "<para id=a>a</para>",
                        "2:10 attribute-quotes: the value of 'id' needs quotes. Write id=\"a\", or put a Java value in braces."),
                arguments(
                        "<para id=\"a>a</para>",
                        "2:10 attribute-quotes: the quotes of 'id' are not closed. End it with a straight quote, \"."),
                arguments(
                        "<link id=\"a to=\"b\">a</link>",
                        "2:10 attribute-quotes: the quotes of 'id' are not closed. End it with a straight quote, \"."),
                arguments(
                        "<para id=\"\\\"a\\\"\"/>",
                        "2:10 attribute-quotes: the quotes of 'id' are not closed. A backslash escapes nothing here. Write &quot;, or a Java string in braces."),
                arguments(
                        "<para id={}/>",
                        "2:10 markup-syntax: 'id' has no value after its =. Write id=\"text\" or id={value}."),
                arguments(
                        "<para {ok}/>",
                        "2:7 markup-syntax: this value has no attribute name. Write name={value}, or spread a map or record with {...value}."),
                arguments(
                        "<link id=\"a\", to=\"b\"/>",
                        "2:13 markup-syntax: \",\" cannot stand here in <link>. Write attributes as name=\"text\" or name={value}, with spaces between them."),
                arguments(
                        "<para\u00A0id=\"a\"/>",
                        "2:6 invisible-character: this tag has a non-breaking space (U+00A0) in it. Type an ordinary space in its place."),
                arguments(
                        "<para>{ok && <gap/>}</para>",
                        "2:11 not-java: Java's && takes booleans, not markup. Write {condition ? <.../> : null}."),
                arguments(
                        "<para>{ok && (\n<gap/>\n)}</para>",
                        "2:11 not-java: Java's && takes booleans, not markup. Write {condition ? <.../> : null}."),
                arguments(
                        "<para id={{a: 'b', c: 1}}/>",
                        "2:11 not-java: {{...}} is a JavaScript object, which Java does not have. Write id=\"...\" as a string, or set separate attributes."),
                arguments(
                        "<para>{each(List.of(1), n => <gap/>)}</para>",
                        "2:27 not-java: a Java lambda has ->, not =>. Write x -> ..."),
                arguments(
                        "<para>{`a ${ok}`}</para>",
                        "2:8 not-java: Java's strings stand in double quotes. Write \"text\", and join strings with +."),
                arguments(
                        "<para>{if (ok) <gap/>}</para>",
                        "2:8 not-java: braces in markup hold an expression, and 'if' starts a statement. Choose with {condition ? <.../> : null}, and repeat with {each(items, item -> <.../>)}."),
                arguments(
                        "<macro>a { size: 1; }</macro>",
                        "2:16 not-java: what stands in these braces is not a Java expression. To write text that has braces in it, use a string: {\"a { b }\"}."),
                arguments("<para>{ok</para>", "2:7 markup-syntax: this { is not closed. Add }."),
                arguments(
                        "<para>{each(List.of(1), n -> <gap/>}</para>",
                        "2:12 markup-syntax: this ( is not closed. Add )."),
                arguments("<para>{\"a}</para>", "2:8 markup-syntax: this string is not closed"),
                arguments(
                        "<para/>\n<para/>\n<para/>",
                        "3:1 adjacent-roots: a markup expression has one root, but a second starts here. Wrap them in a fragment: <>...</>."),
                arguments(
                        "<para/> + <para/>",
                        "2:9 misplaced-markup: markup cannot be added with +. Put the pieces side by side in <>...</>."),
                arguments(
                        "(Element<Memo>) <para/>",
                        "2:17 misplaced-markup: markup cannot start here. Is 'return' missing? After a cast, put the markup in parentheses."),
                arguments(
                        "<Para id=\"a\">a</Para>",
                        "2:2 unknown-component: <Para> names no component that is visible here. Did you mean 'para'?"),
                arguments(
                        "<List><item/></List>",
                        "2:2 not-a-component: <List> is not a record that implements Component<Memo>. Did you mean 'list'?"),
                arguments(
                        "<para>a > b</para>",
                        "2:9 unescaped-character: text cannot hold a bare >. Write &gt; or {\">\"}."),
                arguments(
                        "<para>a < b</para>",
                        "2:9 unescaped-character: text cannot hold a bare <. Write &lt; or {\"<\"}."),
                arguments(
                        "<para>a } <gap/></para>",
                        "2:9 unescaped-character: text cannot hold a bare }. Write {\"}\"}."),
                arguments(
                        "<para>&#x110000;</para>",
                        "2:7 unknown-entity: no character has this number. The highest is &#x10FFFF;."));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void oneSlipGivesOneErrorThatNamesItsCause(String markup, String error) {
        assertThat(Page.of(markup).with("static boolean ok;").errors()).isEqualTo(error);
    }

    @Test
    void anUnknownEntityStaysAsWrittenWithAWarning() {
        Page page = Page.of("<para>&nbps;</para>");
        assertThat(page.errors())
                .isEqualTo(
                        "2:7 unknown-entity: JSX has no such entity, so this stays as it is written. Did you mean '&nbsp;'?");
        assertThat(page.render()).isEqualTo("para(&nbps;)");
    }

    @Test
    void aBrokenExpressionHidesNoErrorInAnother() {
        Page page = Page.of("<box/>").with("static Object other = <para><strong>a</para>;");
        assertThat(page.errors().lines())
                .map(line -> line.split(" ", -1)[1])
                .containsExactly("unclosed-tag:", "unknown-element:");
    }
}
