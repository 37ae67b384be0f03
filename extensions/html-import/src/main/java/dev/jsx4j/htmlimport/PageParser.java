package dev.jsx4j.htmlimport;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;

/** Parses a page as a browser does, and a fragment as a browser does the content of a {@code template}. */
final class PageParser {
    /** A template's limit is 512 levels. This leaves room for the elements that the importer adds. */
    private static final int DEEPEST = 500;

    private static final Pattern CDATA = Pattern.compile("(?s)<!\\[CDATA\\[(.*?)(?:]]>|\\z)");
    private static final Set<String> SVG_PARTS = Set.of(
            "circle", "defs", "ellipse", "g", "line", "path", "polygon", "polyline", "rect", "symbol", "text", "use");

    private PageParser() {}

    /** Returns a {@link Document} for a whole page, and for a fragment an element that holds it. */
    static Element parse(String text, String fileName) {
        Document page = parser().parseInput(text, "");
        Element root = isWholePage(page) ? page : fragment(text, startsInSvg(page) ? "svg" : "template");
        page.outputSettings().prettyPrint(false);
        // Nothing can end a plaintext element, so the end tags that a renderer writes would show.
        root.select("plaintext").tagName("pre");
        root.traverse((node, depth) -> {
            if (depth > DEEPEST) {
                throw new MarkupException(new Problem(
                        locationOf(node, fileName),
                        "too-deep",
                        "this is nested more than " + DEEPEST + " deep",
                        "Look for a tag that is repeated and never closed."));
            }
        });
        return root;
    }

    static Location locationOf(Node node, String fileName) {
        Range.Position start = node.sourceRange().start();
        return new Location(fileName, Math.max(1, start.lineNumber()), Math.max(1, start.columnNumber()));
    }

    /** Decodes the text of a script in SVG. A browser reads entities and CDATA sections there, but jsoup does not. */
    static String foreignText(String source) {
        StringBuilder text = new StringBuilder();
        int end = 0;
        for (Matcher section = CDATA.matcher(source); section.find(); end = section.end()) {
            text.append(Parser.unescapeEntities(source.substring(end, section.start()), false))
                    .append(section.group(1));
        }
        return text + Parser.unescapeEntities(source.substring(end), false);
    }

    private static Parser parser() {
        return Parser.htmlParser().setTrackPosition(true);
    }

    private static boolean isWholePage(Document page) {
        // After stray text a parser ignores the doctype and these tags, but still takes their attributes.
        return page.documentType() != null
                || page.select("html, head, body, frameset").stream()
                        .anyMatch(element -> isWritten(element)
                                || !element.attributes().asList().isEmpty());
    }

    private static boolean isWritten(Element element) {
        return element.sourceRange().isTracked() && !element.sourceRange().isImplicit();
    }

    /** Outside an {@code svg}, a parser takes {@code <path/>} for a start tag, and nests all that follows in it. */
    private static boolean startsInSvg(Document page) {
        Element first = page.body().firstElementChild();
        return first != null && SVG_PARTS.contains(first.normalName());
    }

    /** In a {@code body} a parser drops the tags of a lone row or cell. In a {@code template} it keeps them. */
    private static Element fragment(String text, String parent) {
        Element context = new Element(parent, parent.equals("svg") ? Parser.NamespaceSvg : Parser.NamespaceHtml);
        List<Node> nodes = parser().parseFragmentInput(text, context, "");
        Document owner = Document.createShell("");
        owner.outputSettings().prettyPrint(false);
        return owner.body().appendChildren(List.copyOf(nodes));
    }
}
