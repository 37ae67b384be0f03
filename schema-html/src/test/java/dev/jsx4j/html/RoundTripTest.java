package dev.jsx4j.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Elements;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.TextNode;

/** Whatever its strings hold, jsoup reads back the tree that was rendered, but for the changes listed here. */
class RoundTripTest {
    record Tree(String tag, Map<String, String> attributes, List<Object> children) {}

    private static final List<String> PIECES = List.of(
            "a",
            " ",
            "\n",
            "\r",
            "\r\n",
            "\t",
            "\0",
            "<",
            ">",
            "&",
            "\"",
            "'",
            "`",
            "=",
            "/",
            "&amp;",
            "&#x3c;",
            "&copy",
            "<!--",
            "-->",
            "]]>",
            "<![CDATA[",
            "</textarea>",
            "</title>",
            "</pre>",
            "<script>",
            "é",
            "\u00a0",
            "😀",
            "\u2028",
            "javascript:",
            "\1");

    private static Arbitrary<String> texts() {
        return Arbitraries.of(PIECES).list().ofMaxSize(6).map(pieces -> String.join("", pieces));
    }

    private static Arbitrary<Object> element(Arbitrary<?> child, String... tags) {
        Arbitrary<Map<String, String>> attributes = Arbitraries.maps(
                        Arbitraries.of("data-x", "data-y", "style"), texts())
                .ofMaxSize(2);
        return Combinators.combine(
                        Arbitraries.of(tags), attributes, child.list().ofMaxSize(3))
                .as((tag, set, children) -> new Tree(tag, set, List.<Object>copyOf(children)));
    }

    private static Arbitrary<Object> phrasing(int depth) {
        Arbitrary<Object> link = texts().map(url -> new Tree("a", Map.of("href", url), List.of(url)));
        Arbitrary<Object> image = texts().map(alt -> new Tree("img", Map.of("src", "a.png", "alt", alt), List.of()));
        Arbitrary<Object> svg = element(element(texts(), "text", "desc"), "svg");
        Arbitrary<Object> leaf = Arbitraries.oneOf(texts(), texts(), link, image, svg, element(texts(), "textarea"));
        return depth == 0 ? leaf : Arbitraries.oneOf(leaf, element(phrasing(depth - 1), "span", "b", "my-tag"));
    }

    @Provide
    Arbitrary<Object> pages() {
        Arbitrary<Object> table =
                element(element(phrasing(0), "td"), "tr").map(row -> new Tree("table", Map.of(), List.of(row)));
        return element(
                Arbitraries.oneOf(
                        element(phrasing(2), "p", "pre", "h2"), element(element(phrasing(1), "li"), "ul"), table),
                "div");
    }

    @Property(seed = "4", tries = 2000)
    void jsoupReadsBackWhatWentIn(@ForAll("pages") Object page) {
        String html = Html.string(Elements.fragment(toContent(page)));

        assertThat(read(Jsoup.parseBodyFragment(withLineFeeds(html)).body().childNode(0)))
                .isEqualTo(expected(page));
    }

    private static Object toContent(Object node) {
        return node instanceof Tree tree
                ? Elements.create(
                        Html.class,
                        tree.tag(),
                        tree.attributes(),
                        tree.children().stream().map(RoundTripTest::toContent))
                : node;
    }

    private static Object expected(Object node) {
        if (!(node instanceof Tree tree)) {
            return withLineFeeds((String) node).replace('\0', '\uFFFD');
        }
        Map<String, String> attributes = new TreeMap<>();
        tree.attributes().forEach((name, value) -> attributes.put(name, (String) expected(value)));
        if (isReplacedUrl(tree.attributes().getOrDefault("href", ""))) {
            attributes.put("href", "about:invalid#unsafe-url");
        }
        List<Object> children =
                joined(tree.children()).stream().map(RoundTripTest::expected).toList();
        boolean impliesBody = tree.tag().equals("table");
        return new Tree(
                tree.tag(), attributes, impliesBody ? List.of(new Tree("tbody", Map.of(), children)) : children);
    }

    /** The only schemes that the pieces can spell end in "javascript". */
    private static boolean isReplacedUrl(String url) {
        return url.matches("(?s)[\\x00- ]*(a[a\\x00-\\x1f]*)?javascript:.*");
    }

    /** A browser does this to its input before it parses. jsoup does not. */
    private static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static Object read(org.jsoup.nodes.Node node) {
        if (node instanceof TextNode text) {
            return text.getWholeText();
        }
        Map<String, String> attributes = new TreeMap<>();
        node.attributes().forEach(attribute -> attributes.put(attribute.getKey(), attribute.getValue()));
        return new Tree(
                node.nodeName(),
                attributes,
                joined(node.childNodes().stream().map(RoundTripTest::read).toList()));
    }

    private static List<Object> joined(List<Object> children) {
        List<Object> joined = new ArrayList<>();
        for (Object child : children) {
            int last = joined.size() - 1;
            if (child instanceof String text && last >= 0 && joined.get(last) instanceof String before) {
                joined.set(last, before + text);
            } else if (!child.equals("")) {
                joined.add(child);
            }
        }
        return joined;
    }
}
