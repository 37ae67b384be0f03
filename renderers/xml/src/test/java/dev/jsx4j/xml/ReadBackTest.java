package dev.jsx4j.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Holds the writer against the JDK's XML parser, on random documents and at each edge of the allowed characters. */
class ReadBackTest {
    /** A child is a tree or a string. */
    record Tree(String tag, Map<String, String> attributes, List<Object> children) {
        Element<Shelf> toElement() {
            List<Object> content = children.stream()
                    .map(child -> child instanceof Tree tree ? tree.toElement() : child)
                    .toList();
            return Shelf.tag(tag, attributes, content);
        }
    }

    private static final List<String> TAGS = List.of("box", "shelf", "page", "loose", "media:clip");
    private static final Map<String, String> DEFAULT_NAMESPACES =
            Map.of("shelf", "urn:shelf", "page", "urn:page?a&b", "loose", "");
    private static final Map<String, String> PREFIXES =
            Map.of("media", "urn:media", "link", "urn:link", "xml", "http://www.w3.org/XML/1998/namespace");
    private static final List<String> AWKWARD =
            List.of("a| |\t|\n|\r|<|>|&|\"|'|]]|&amp;|&#0;|<!--|<![CDATA[|<?a|</box>|é|😀|\177|\205|\u2028|\uFEFF"
                    .split("\\|"));
    private static final List<String> FORBIDDEN = List.of("\0", "\013", "\033", "\uD83D ", " \uDE00", "\uFFFF");

    private final DocumentBuilder parser = parser();

    @Property(seed = "20", tries = 500)
    void theParserReadsBackEveryNameNamespaceAndCharacter(@ForAll("validTrees") Tree tree) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Shelf.XML.write(tree.toElement(), out);
        assertThat(read(parse(out.toByteArray()))).isEqualTo(expected(tree, "", text -> text));
    }

    @Property(seed = "21", tries = 300)
    void replacingChangesNothingButForbiddenCharacters(@ForAll("untidyTrees") Tree tree) throws Exception {
        byte[] document = Shelf.XML.replacingForbiddenCharacters().bytes(tree.toElement());
        assertThat(read(parse(document)))
                .isEqualTo(expected(tree, "", text -> text.replaceAll("[\0\013\033\uFFFF\\p{Cs}]", "\uFFFD")));
    }

    @Property(seed = "22", tries = 1000)
    void whateverNamesDataGivesAreRefusedOrWellFormed(@ForAll("wildTrees") Tree tree) throws Exception {
        byte[] document = writtenOrNull(tree.toElement());
        Statistics.label("written").collect(document != null).coverage(written -> {
            written.check(true).count(count -> count >= 50);
            written.check(false).count(count -> count >= 50);
        });
        if (document != null) {
            assertThat(parse(document).getNodeName()).isEqualTo(tree.tag());
        }
    }

    @Test
    void exactlyTheCharactersThatTheParserRefusesAreForbidden() throws IOException {
        int[][] ranges = {{0, 0x100}, {0xD7F0, 0xD810}, {0xDBF0, 0xDC10}, {0xDFF0, 0xE010}, {0xFFF0, 0x10010}};
        for (int[] range : ranges) {
            for (int character = range[0]; character < range[1]; character++) {
                Element<Shelf> box = Shelf.box(Character.toString(character));
                assertThat(writtenOrNull(box) != null)
                        .as("U+%04X is written", character)
                        .isEqualTo(isWellFormed("<a>&#" + character + ";</a>"));
            }
        }
    }

    @Provide
    Arbitrary<Tree> validTrees() {
        return validTreesOf(AWKWARD);
    }

    @Provide
    Arbitrary<Tree> untidyTrees() {
        List<String> pieces = new ArrayList<>(AWKWARD);
        pieces.addAll(FORBIDDEN);
        return validTreesOf(pieces);
    }

    @Provide
    Arbitrary<Tree> wildTrees() {
        return trees(
                Arbitraries.of("box", "box", "shelf", "media:clip", "xmlns:a", "xml:a", "x:a", "x y"),
                Arbitraries.of(
                        "a a a xmlns xmlns:x xmlns:x xmlns:xml xmlns:xmlns xmlns:link xmlns: x:href link:href :a 1 a=\"\""
                                .split(" ")),
                Arbitraries.of("", "urn:x", "urn:link", PREFIXES.get("xml"), "http://www.w3.org/2000/xmlns/"),
                1);
    }

    private static Arbitrary<Tree> validTreesOf(List<String> pieces) {
        Arbitrary<String> texts = Arbitraries.of(pieces).list().ofMaxSize(6).map(some -> String.join("", some));
        return trees(Arbitraries.of(TAGS), Arbitraries.of("note", "xml:lang", "link:href", "é-1.b"), texts, 3);
    }

    private static Arbitrary<Tree> trees(
            Arbitrary<String> tags, Arbitrary<String> names, Arbitrary<String> texts, int depth) {
        Arbitrary<Object> children = depth == 0
                ? texts.asGeneric()
                : Arbitraries.oneOf(
                        texts.asGeneric(), trees(tags, names, texts, depth - 1).asGeneric());
        return Combinators.combine(
                        tags,
                        Arbitraries.maps(names, texts).ofMaxSize(3),
                        children.list().ofMaxSize(4))
                .as(Tree::new);
    }

    /** Returns what a parser should find: names with their namespaces, and neighbouring texts joined. */
    private static Tree expected(Tree tree, String inherited, UnaryOperator<String> change) {
        String namespace = DEFAULT_NAMESPACES.getOrDefault(tree.tag(), inherited);
        Map<String, String> attributes = new TreeMap<>();
        tree.attributes().forEach((name, value) -> attributes.put(expanded(name, ""), change.apply(value)));
        List<Object> children = new ArrayList<>();
        for (Object child : tree.children()) {
            int last = children.size() - 1;
            if (child instanceof Tree element) {
                children.add(expected(element, namespace, change));
            } else if (last >= 0 && children.get(last) instanceof String before) {
                children.set(last, before + change.apply((String) child));
            } else if (!child.equals("")) {
                children.add(change.apply((String) child));
            }
        }
        return new Tree(expanded(tree.tag(), namespace), attributes, children);
    }

    private static String expanded(String name, String defaultNamespace) {
        String[] parts = name.split(":", -1);
        return parts.length == 1 ? "{" + defaultNamespace + "}" + name : "{" + PREFIXES.get(parts[0]) + "}" + parts[1];
    }

    private static Tree read(Node element) {
        Map<String, String> attributes = new TreeMap<>();
        NamedNodeMap found = element.getAttributes();
        for (int i = 0; i < found.getLength(); i++) {
            if (!found.item(i).getNodeName().startsWith("xmlns")) {
                attributes.put(expanded(found.item(i)), found.item(i).getNodeValue());
            }
        }
        List<Object> children = new ArrayList<>();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            children.add(child.getNodeType() == Node.TEXT_NODE ? child.getNodeValue() : read(child));
        }
        return new Tree(expanded(element), attributes, children);
    }

    private static String expanded(Node node) {
        return "{" + (node.getNamespaceURI() == null ? "" : node.getNamespaceURI()) + "}" + node.getLocalName();
    }

    private static byte[] writtenOrNull(Element<Shelf> document) {
        try {
            return Shelf.XML.bytes(document);
        } catch (MarkupException e) {
            return null;
        }
    }

    private boolean isWellFormed(String document) throws IOException {
        try {
            parse(document.getBytes(UTF_8));
            return true;
        } catch (SAXException e) {
            return false;
        }
    }

    private Node parse(byte[] document) throws IOException, SAXException {
        return parser.parse(new ByteArrayInputStream(document)).getDocumentElement();
    }

    private static DocumentBuilder parser() {
        try {
            DocumentBuilder parser =
                    DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
            // The default handler prints each error before it throws.
            parser.setErrorHandler(new DefaultHandler());
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
