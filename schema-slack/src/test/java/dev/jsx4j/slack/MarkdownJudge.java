package dev.jsx4j.slack;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Reads Markdown with commonmark-java, which shares no code with the writer. */
enum MarkdownJudge {
    COMMONMARK(Parser.builder().build()),
    WITH_TABLES(Parser.builder().extensions(List.of(TablesExtension.create())).build());

    private static final HtmlRenderer HTML =
            HtmlRenderer.builder().extensions(List.of(TablesExtension.create())).build();

    @SuppressWarnings("ImmutableEnumChecker") // A parser keeps no state between calls.
    private final Parser parser;

    MarkdownJudge(Parser parser) {
        this.parser = parser;
    }

    String html(String markdown) {
        return HTML.render(parser.parse(markdown));
    }

    /** Returns the content of each code span and block. */
    List<String> code(String markdown) {
        List<String> code = new ArrayList<>();
        for (Node node : nodes(markdown)) {
            if (node instanceof Code span) {
                code.add(span.getLiteral());
            } else if (node instanceof FencedCodeBlock block) {
                code.add(block.getLiteral());
            } else if (node instanceof IndentedCodeBlock block) {
                code.add(block.getLiteral());
            }
        }
        return code;
    }

    /** Returns each link to anything but a web or mail address, each piece of HTML, and each mention. */
    List<String> dangers(String markdown) {
        List<String> dangers = new ArrayList<>();
        for (Node node : nodes(markdown)) {
            String target = node instanceof Link link
                    ? link.getDestination()
                    : node instanceof Image image ? image.getDestination() : null;
            if ((target != null && !target.matches("(?is)(https?://|mailto:).*"))
                    || node instanceof HtmlInline
                    || node instanceof HtmlBlock) {
                dangers.add(node.toString());
            }
        }
        List.of("<!channel>", "<!here>", "<@U1>", "<!subteam^S1>").stream()
                .filter(markdown::contains)
                .forEach(dangers::add);
        return dangers;
    }

    private List<Node> nodes(String markdown) {
        List<Node> nodes = new ArrayList<>();
        collect(parser.parse(markdown), nodes);
        return nodes;
    }

    private static void collect(Node node, List<Node> nodes) {
        nodes.add(node);
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            collect(child, nodes);
        }
    }
}
