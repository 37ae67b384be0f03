package dev.jsx4j.xml;

import static dev.jsx4j.Elements.fragment;
import static dev.jsx4j.xml.Shelf.BARE;
import static dev.jsx4j.xml.Shelf.XML;
import static dev.jsx4j.xml.Shelf.box;
import static dev.jsx4j.xml.Shelf.markup;
import static dev.jsx4j.xml.Shelf.tag;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.Element;
import dev.jsx4j.Trusted;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class XmlWriterTest {
    @Test
    void aDocumentStartsWithTheDeclaration() {
        assertThat(XML.string(box("Hello"))).isEqualTo("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<box>Hello</box>");
    }

    @Test
    void aPrologFollowsTheDeclarationIfThereIsOne() {
        XmlWriter<Shelf> typed = XML.withProlog("<!DOCTYPE box>");
        assertThat(typed.string(box())).isEqualTo("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!DOCTYPE box>\n<box/>");
        assertThat(typed.withoutDeclaration().string(box())).isEqualTo("<!DOCTYPE box>\n<box/>");
    }

    @Test
    void dataLiteralsAndTrustedTextAreAllEscaped() {
        String data = "<a b=\"c\">&]]>\t\r\n";
        assertThat(BARE.string(tag("box", Map.of("note", data), data, Trusted.of("<b/>"))))
                .isEqualTo("<box note=\"&lt;a b=&quot;c&quot;&gt;&amp;]]&gt;&#9;&#13;&#10;\">"
                        + "&lt;a b=\"c\"&gt;&amp;]]&gt;\t&#13;\n&lt;b/&gt;</box>");
        assertThat(BARE.string(markup("<box note='&quot;'>&lt;&amp;</box>")))
                .isEqualTo("<box note=\"&quot;\">&lt;&amp;</box>");
    }

    @Test
    void anElementWhoseHolesAreEmptyClosesItself() {
        assertThat(BARE.string(markup("<box note={Optional.empty()}>{new String()}{List.of()}<></></box>")))
                .isEqualTo("<box/>");
    }

    @Test
    void valuesAreSpelledAsXmlSchemaSpellsThem() {
        assertThat(BARE.string(markup(
                        "<box a b={false} c={0.5} d={List.of(1, 2)} e={java.time.Instant.EPOCH} f=\"\">{7}</box>")))
                .isEqualTo("<box a=\"true\" b=\"false\" c=\"0.5\" d=\"1 2\" e=\"1970-01-01T00:00:00Z\" f=\"\">7</box>");
    }

    @Test
    void whiteSpaceAroundTheRootIsLeftOut() {
        assertThat(BARE.string(fragment("\r\n", box(), " "))).isEqualTo("<box/>");
    }

    @Test
    void forbiddenCharactersCanBeReplaced() {
        String data = "a\0b\uD83Dc\uFFFF\uD83D\uDE00";
        String replaced = "a\uFFFDb\uFFFDc\uFFFD\uD83D\uDE00";
        assertThat(BARE.replacingForbiddenCharacters().string(tag("box", Map.of("note", data), data)))
                .isEqualTo("<box note=\"" + replaced + "\">" + replaced + "</box>");
    }

    @Test
    void aNamespaceIsDeclaredOnceAndAgainWhereItChanges() {
        assertThat(BARE.string(
                        markup("<shelf><shelf><media:clip/></shelf><page><box/><shelf/></page><loose/></shelf>")))
                .isEqualTo("<shelf xmlns=\"urn:shelf\" xmlns:media=\"urn:media\"><shelf><media:clip/></shelf>"
                        + "<page xmlns=\"urn:page?a&amp;b\"><box/><shelf xmlns=\"urn:shelf\"/></page>"
                        + "<loose xmlns=\"\"/></shelf>");
    }

    @Test
    void oneComponentDeclaresItsPrefixOnlyWhereNoAncestorHas() {
        Element<Shelf> clip = markup("<media:clip/>");
        assertThat(BARE.string(box(clip, tag("shelf", Map.of(), clip), clip)))
                .isEqualTo("<box><media:clip xmlns:media=\"urn:media\"/>"
                        + "<shelf xmlns=\"urn:shelf\" xmlns:media=\"urn:media\"><media:clip/></shelf>"
                        + "<media:clip xmlns:media=\"urn:media\"/></box>");
    }

    @Test
    void anAttributeDeclaresItsPrefixOnlyWhenItIsSet() {
        assertThat(BARE.string(markup("<box link:href={Optional.empty()} xml:lang='en'><box link:href='a'/></box>")))
                .isEqualTo("<box xml:lang=\"en\"><box xmlns:link=\"urn:link\" link:href=\"a\"/></box>");
    }

    @Test
    void aTemplateMayDeclareNamespacesToo() {
        assertThat(BARE.string(
                        markup("<box xmlns:media='urn:mine'><media:still/><page xmlns='urn:page?a&amp;b'/></box>")))
                .isEqualTo("<box xmlns:media=\"urn:mine\"><media:still/><page xmlns=\"urn:page?a&amp;b\"/></box>");
    }

    @Test
    void aLongDocumentIsStreamedInPiecesThatMakeUpTheString() throws IOException {
        Element<Shelf> document = longDocument();
        List<Integer> pieces = new ArrayList<>();
        ByteArrayOutputStream stream = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                pieces.add(length);
                super.write(bytes, offset, length);
            }
        };
        StringBuilder appended = new StringBuilder();

        XML.write(document, stream);
        XML.append(document, appended);

        assertThat(stream.toString(UTF_8)).isEqualTo(XML.string(document)).isEqualTo(appended.toString());
        assertThat(stream.toByteArray()).isEqualTo(XML.bytes(document));
        assertThat(pieces).hasSizeGreaterThan(10).allMatch(length -> length < 20_000);
    }

    @Test
    void aStreamsOwnFailureReachesTheCaller() {
        IOException full = new IOException("The disk is full");
        OutputStream stream = new OutputStream() {
            @Override
            public void write(int unused) throws IOException {
                throw full;
            }
        };
        assertThatThrownBy(() -> XML.write(longDocument(), stream)).isSameAs(full);
    }

    @Test
    void theDeepestNestingThatCoreTakesIsWritten() {
        Element<Shelf> nested = box();
        for (int depth = 1; depth < 512; depth++) {
            nested = box(nested);
        }
        assertThat(BARE.string(nested)).isEqualTo("<box>".repeat(511) + "<box/>" + "</box>".repeat(511));
    }

    private static Element<Shelf> longDocument() {
        return box(Collections.nCopies(10_000, box("é😀&")));
    }
}
