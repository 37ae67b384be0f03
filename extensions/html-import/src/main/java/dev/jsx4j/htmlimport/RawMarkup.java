package dev.jsx4j.htmlimport;

import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Writes elements back as HTML. jsoup's own writer would change the odd names for which this is needed. */
final class RawMarkup {
    private RawMarkup() {}

    static String startTag(Element element) {
        StringBuilder tag = new StringBuilder("<").append(element.tagName());
        element.attributes()
                .forEach(attribute -> tag.append(' ')
                        .append(attribute.getKey())
                        .append("=\"")
                        .append(attribute.getValue().replace("&", "&amp;").replace("\"", "&quot;"))
                        .append('"'));
        return tag.append('>').toString();
    }

    static String of(Element element) {
        StringBuilder markup = new StringBuilder(startTag(element));
        if (element.tag().isEmpty()) {
            return markup.toString();
        }
        boolean dropsFirstBreak = element.nameIs("pre") || element.nameIs("textarea") || element.nameIs("listing");
        if (dropsFirstBreak
                && element.firstChild() instanceof TextNode first
                && first.getWholeText().startsWith("\n")) {
            markup.append('\n');
        }
        for (Node child : element.childNodes()) {
            markup.append(child instanceof Element inner ? of(inner) : child.outerHtml());
        }
        return markup.append("</").append(element.tagName()).append('>').toString();
    }
}
