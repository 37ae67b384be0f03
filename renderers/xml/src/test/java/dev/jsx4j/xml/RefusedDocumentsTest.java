package dev.jsx4j.xml;

import static dev.jsx4j.Elements.fragment;
import static dev.jsx4j.xml.Shelf.XML;
import static dev.jsx4j.xml.Shelf.box;
import static dev.jsx4j.xml.Shelf.markup;
import static dev.jsx4j.xml.Shelf.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.testkit.Templates;
import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusedDocumentsTest {
    static Stream<Arguments> refused() {
        return Stream.of(
                arguments(box("ring\007"), "the text of <box> holds U+0007, which XML forbids [xml-character]"),
                arguments(box("\uD83D"), "the text of <box> holds U+D83D, which XML forbids [xml-character]"),
                arguments(boxWith("note", "\uFFFE"), "'note' of <box> holds U+FFFE, which XML forbids [xml-character]"),
                arguments(boxWith("a b", "c"), "'a b' is not an XML name [xml-name]"),
                arguments(boxWith("a\"", "c"), "'a\"' is not an XML name [xml-name]"),
                arguments(tag("x><y", Map.of()), "'x><y' is not an XML name [xml-name]"),
                arguments(boxWith("a", Map.of("b", "c")), "'a' of <box> has a value that XML cannot hold [xml-value]"),
                arguments(boxWith("a", List.of("b c")), "'a' of <box> has a value that XML cannot hold [xml-value]"),
                arguments(boxWith("a", List.of("")), "'a' of <box> has a value that XML cannot hold [xml-value]"),
                arguments(fragment(), "an XML document is exactly one element, but this has none [xml-root]"),
                arguments(
                        fragment(box(), tag("page", Map.of())),
                        "an XML document is exactly one element, but this has <page> after its root [xml-root]"),
                arguments(
                        fragment(box(), "word"),
                        "an XML document is exactly one element, but this has text outside any element [xml-root]"),
                arguments(
                        box(tag("shelf", Map.of()), tag("media:still", Map.of())),
                        "<media:still> uses the prefix 'media', which nothing declares [xml-namespace]"),
                arguments(boxWith("a:b", "c"), "<box> uses the prefix 'a', which nothing declares [xml-namespace]"),
                arguments(
                        tag("shelf", Map.of("xmlns", "urn:other")), "<shelf> gives 'xmlns' two values [xml-namespace]"),
                arguments(
                        boxWith("xmlns:a", ""),
                        "<box> leaves 'xmlns:a' empty, but a prefix needs a namespace [xml-namespace]"),
                arguments(
                        boxWith("xmlns:xml", "urn:mine"),
                        "<box> declares with 'xmlns:xml' a prefix or a namespace that XML reserves [xml-namespace]"),
                arguments(
                        markup("<box xmlns:a=\"urn:link\" a:href=\"b\" link:href=\"c\"/>"),
                        "<box> has both 'a:href' and 'link:href', whose prefixes mean the same namespace [xml-namespace]"),
                arguments(
                        tag("broken", Map.of()),
                        "<broken> has the trait 'xmlns', which declares no namespace [xml-namespace]"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refused")
    void whatWouldNotBeWellFormedIsRefused(Element<Shelf> document, String message) {
        assertThat(problemsOf(document))
                .extracting(problem -> problem.message() + " [" + problem.code() + "]")
                .containsExactly(message);
    }

    @Test
    void aMistakeAtTheEndOfALongDocumentLeavesTheStreamEmpty() {
        Element<Shelf> document = box(Collections.nCopies(10_000, box("fine")), "\0");
        assertThat(problemsOf(document)).extracting(Problem::code).containsExactly("xml-character");
    }

    @Test
    void theSchemaIsCheckedToo() {
        assertThat(problemsOf(boxWith("unknown", "a")))
                .extracting(Problem::code)
                .containsExactly("unknown-attribute");
    }

    @Test
    void everyMistakeIsReportedOnceAtTheNearestLineOfATemplate() {
        Element<Shelf> document = markup("""
                <box>
                    <loose>{dev.jsx4j.Elements.create(dev.jsx4j.xml.Shelf.class, "page", Map.of(), (char) 1)}</loose>
                    {each(List.of((char) 2, (char) 2), character -> <box>{character}</box>)}
                </box>""");
        assertThat(problemsOf(document))
                .extracting(problem -> problem.location().line())
                .containsExactly(2, 3);
    }

    @Test
    void theBuildRefusesWhatTheTemplateSettles() {
        Templates<Shelf> templates = Templates.of(Shelf.class);
        templates.assertRefused("<box>{new Object().toString()}&#27;</box>", "xml-character");
        templates.assertRefused("<box note={\"\\0\"}/>", "xml-character");
        templates.assertRefused("<box @click=\"a\"/>", "xml-name");
    }

    private static Element<Shelf> boxWith(String attribute, Object value) {
        return tag("box", Map.of(attribute, value));
    }

    /** Returns the problems, which must be the same for each kind of output, none of which may get anything. */
    private static List<Problem> problemsOf(Element<Shelf> document) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        StringBuilder builder = new StringBuilder();
        List<Problem> problems =
                assertThrows(MarkupException.class, () -> XML.string(document)).problems();

        assertThat(assertThrows(MarkupException.class, () -> XML.write(document, stream))
                        .problems())
                .isEqualTo(problems);
        assertThat(assertThrows(MarkupException.class, () -> XML.append(document, builder))
                        .problems())
                .isEqualTo(problems);
        assertThat(stream.size()).isZero();
        assertThat(builder).isEmpty();
        return problems;
    }
}
