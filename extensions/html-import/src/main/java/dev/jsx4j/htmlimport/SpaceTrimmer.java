package dev.jsx4j.htmlimport;

import dev.jsx4j.htmlimport.PageStyles.Effect;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Takes out the white space that a browser never shows, so that the template is free to indent. A run of it becomes one
 * space, and that space goes too where it touches the edge of a block. The space in {@code <b>a</b> <i>b</i>} stays.
 */
final class SpaceTrimmer {
    private static final Pattern SPACES = Pattern.compile("[ \t\n\r]+");

    private static final Set<String> BLOCKS = names("""
            address article aside blockquote body caption center col colgroup dd details dialog dir div dl dt fieldset
            figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li listing
            main menu nav ol optgroup option p pre search section summary table tbody td tfoot th thead tr ul xmp""");

    /** They stand in a line of text, but white space at the start and end of their content does not show. */
    private static final Set<String> INLINE_BLOCKS = names("audio button datalist select template title video");

    /** They take no room, so the white space on both sides of one is a single run. */
    private static final Set<String> UNSEEN =
            names("area base datalist link meta param script source style template title track");

    /** Their content is elements alone, whatever CSS says of those. */
    private static final Set<String> WITHOUT_TEXT = names("#root html head frameset colgroup optgroup");

    private static final Set<String> PREFORMATTED =
            names("pre textarea listing xmp plaintext script style iframe noembed noframes");

    /** The elements of SVG and MathML in which text shows. */
    private static final Set<String> FOREIGN_TEXT = names("text tspan textpath a mi mn mo ms mtext");

    private final PageStyles styles;

    SpaceTrimmer(PageStyles styles) {
        this.styles = styles;
    }

    /** Returns whether every space and line break below this element may show. */
    static boolean keepsSpaces(Element element, PageStyles styles) {
        return PREFORMATTED.contains(element.normalName())
                || element.attr("xml:space").equals("preserve")
                || styles.mayHave(element, Effect.KEEPS_SPACES);
    }

    static boolean isForeign(Element element) {
        return !element.tag().namespace().equals(Parser.NamespaceHtml);
    }

    void trim(Element root) {
        trimStarts(root, true);
        trimEnds(root, true);
    }

    /** Collapses each run, and takes out a space that follows another space or the start of a line. */
    private void trimStarts(Element parent, boolean parentIsAfterSpace) {
        if (keepsSpaces(parent, styles)) {
            return;
        }
        boolean afterSpace = trimsItsEdges(parent) || (parentIsAfterSpace && onlyWraps(parent));
        for (Node child : parent.childNodes()) {
            if (child instanceof TextNode text) {
                String collapsed = SPACES.matcher(text.getWholeText()).replaceAll(" ");
                text.text(afterSpace && collapsed.startsWith(" ") ? collapsed.substring(1) : collapsed);
                afterSpace = collapsed.isEmpty() ? afterSpace : collapsed.endsWith(" ");
            } else if (child instanceof Element element) {
                trimStarts(element, afterSpace);
                afterSpace = isBlock(element) || (afterSpace && takesNoRoom(element));
            }
        }
    }

    /** Takes out a space that ends a line. */
    private void trimEnds(Element parent, boolean parentEndsLine) {
        if (keepsSpaces(parent, styles)) {
            return;
        }
        boolean endsLine = trimsItsEdges(parent) || (parentEndsLine && onlyWraps(parent));
        List<Node> children = parent.childNodes();
        for (int i = children.size() - 1; i >= 0; i--) {
            if (children.get(i) instanceof TextNode text) {
                String whole = text.getWholeText();
                text.text(endsLine && whole.endsWith(" ") ? whole.substring(0, whole.length() - 1) : whole);
                endsLine &= text.getWholeText().isEmpty();
            } else if (children.get(i) instanceof Element element) {
                trimEnds(element, endsLine);
                endsLine = isBlock(element) || (endsLine && takesNoRoom(element));
            }
        }
    }

    /**
     * Returns whether this inline element adds nothing to its line, so that {@code <li><a> Home </a></li>} needs no
     * space. An {@code i} or a {@code span} often has an icon from a sheet that cannot be read here.
     */
    private boolean onlyWraps(Element element) {
        return (element.nameIs("a") || element.nameIs("label")) && !styles.mayHave(element, Effect.ADDS_CONTENT);
    }

    private boolean trimsItsEdges(Element element) {
        String name = element.normalName();
        if (isForeign(element)) {
            return !FOREIGN_TEXT.contains(name);
        }
        boolean hasEdges = INLINE_BLOCKS.contains(name) || isBlockUnlessHidden(element);
        return holdsNoText(element) || (hasEdges && !styles.mayHave(element, Effect.ADDS_CONTENT));
    }

    private boolean isBlock(Element element) {
        Element parent = element.parent();
        if (parent != null && holdsNoText(parent)) {
            return true;
        }
        return isBlockUnlessHidden(element) && !mayBeOutOfFlow(element);
    }

    /** A hidden or floating block does not end the line: {@code a <div hidden></div> b} still needs one space. */
    private boolean takesNoRoom(Element element) {
        boolean writesText = element.nameIs("script") && element.data().contains("document.write");
        return (!isForeign(element) && UNSEEN.contains(element.normalName()) && !writesText)
                || isBlockUnlessHidden(element);
    }

    private boolean isBlockUnlessHidden(Element element) {
        return !isForeign(element) && BLOCKS.contains(element.normalName()) && !styles.mayHave(element, Effect.INLINE);
    }

    private boolean mayBeOutOfFlow(Element element) {
        return element.hasAttr("hidden")
                || element.nameIs("dialog")
                || (element.nameIs("table") && element.hasAttr("align"))
                || styles.mayHave(element, Effect.OUT_OF_FLOW);
    }

    private static boolean holdsNoText(Element element) {
        String name = element.normalName();
        if (isForeign(element)) {
            return !FOREIGN_TEXT.contains(name) && !name.equals("foreignobject");
        }
        return WITHOUT_TEXT.contains(name) || (name.equals("noscript") && element.closest("head") != null);
    }

    private static Set<String> names(String list) {
        return Set.of(list.split("\\s+"));
    }
}
