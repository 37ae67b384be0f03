package dev.jsx4j.htmlimport;

import dev.jsx4j.Location;
import dev.jsx4j.spi.Draft;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Converts jsoup's nodes to a draft's pieces. What a template cannot spell becomes raw markup, so nothing is lost. */
final class DraftBuilder {
    static final String RAW_TAG = "raw-html";

    /** Their text is read or written in a way of its own, which holds only while the template has the tag. */
    private static final Set<String> SPECIAL_TEXT =
            Set.of("script", "style", "pre", "listing", "textarea", "title", "iframe", "xmp", "noembed", "noframes");

    private final SchemaSpelling spelling;
    private final PageStyles styles;
    private final String fileName;
    private final ImportNotes notes;

    DraftBuilder(Schema schema, PageStyles styles, String fileName, ImportNotes notes) {
        this.spelling = new SchemaSpelling(schema);
        this.styles = styles;
        this.fileName = fileName;
        this.notes = notes;
    }

    static Draft.Piece raw(String markup, Location location) {
        return new Draft.Tagged(RAW_TAG, Map.of(), List.of(new Draft.Verbatim(markup)), location);
    }

    /** Converts what {@link PageParser} gave. */
    List<Draft.Piece> content(Element root) {
        suggest("htmx", "hx-get", root, "[^hx-]");
        suggest("alpine", "x-data", root, "[x-data]");
        return root instanceof Document page ? List.of(page(page)) : children(root, false);
    }

    private void suggest(String extension, String itsAttribute, Element root, String selector) {
        if (!spelling.hasGlobalAttribute(itsAttribute) && root.selectFirst(selector) != null) {
            notes.add("with --extension " + extension + ", its attributes would be checked and not waived.");
        }
    }

    private Draft.Piece page(Document page) {
        Element html = page.child(0);
        for (Element frame : page.select("html, head, body")) {
            dropUnspellableAttributes(frame);
        }
        Map<String, Object> attributes = new LinkedHashMap<>();
        String doctype = doctype(page.documentType());
        if (!doctype.equals("html")) {
            attributes.put("doctype", doctype);
        }
        spelling.attributes(html).forEach(attributes::putIfAbsent);
        // Comments around <html> move into it, so that it is the template's one root.
        List<Draft.Piece> content = new ArrayList<>();
        for (Node node : page.childNodes()) {
            if (node instanceof Comment comment) {
                content.add(new Draft.Comment(comment.getData()));
            } else if (node.equals(html)) {
                content.addAll(children(html, false));
            }
        }
        return new Draft.Tagged("html", attributes, content, PageParser.locationOf(html, fileName));
    }

    /** The doctype decides whether a browser lays the page out in quirks mode, so its absence is kept too. */
    private String doctype(@Nullable DocumentType doctype) {
        if (doctype == null) {
            notes.add("the page has no doctype, and doctype=\"\" keeps it so. Delete that to get <!DOCTYPE html>.");
            return "";
        }
        String system = doctype.systemId().isEmpty() ? "" : " \"" + doctype.systemId() + "\"";
        String name = doctype.name().equalsIgnoreCase("html") ? "html" : doctype.name();
        return doctype.publicId().isEmpty()
                ? name + (system.isEmpty() ? "" : " SYSTEM" + system)
                : name + " PUBLIC \"" + doctype.publicId() + "\"" + system;
    }

    /** A page needs {@code html}, {@code head} and {@code body} as elements, so they cannot become raw markup. */
    private void dropUnspellableAttributes(Element element) {
        element.attributes().asList().stream()
                .filter(attribute -> !SchemaSpelling.canSpellAttribute(attribute.getKey())
                        || attribute.getKey().equals("doctype"))
                .forEach(attribute -> {
                    notes.add("left out " + attribute.html() + " on <" + element.normalName()
                            + ">, since a template cannot spell that name.");
                    element.removeAttr(attribute.getKey());
                });
    }

    private List<Draft.Piece> children(Element parent, boolean inPreformatted) {
        boolean preformatted = inPreformatted || SpaceTrimmer.keepsSpaces(parent, styles);
        Location location = PageParser.locationOf(parent, fileName);
        List<Draft.Piece> content = new ArrayList<>();
        for (Node child : parent.childNodes()) {
            if (child instanceof Element element) {
                content.addAll(element(element, preformatted));
            } else if (child instanceof Comment comment) {
                content.add(new Draft.Comment(comment.getData()));
            } else if (child instanceof DataNode data && !data.getWholeData().isEmpty()) {
                // A browser reads an iframe's content unescaped, though the renderer would escape it.
                String text = SpaceTrimmer.isForeign(parent)
                        ? PageParser.foreignText(data.getWholeData())
                        : data.getWholeData();
                content.add(parent.nameIs("iframe") ? raw(text, location) : new Draft.Verbatim(text));
            } else if (child instanceof TextNode node && !node.getWholeText().isEmpty()) {
                String text = node.getWholeText();
                content.add(preformatted ? new Draft.Verbatim(text) : new Draft.Prose(text));
            }
        }
        if (spelling.hasTag(ConditionalComments.HIDDEN_TAG)) {
            return ConditionalComments.convert(content, location);
        }
        for (Draft.Piece piece : content) {
            if (piece instanceof Draft.Comment comment && ConditionalComments.isConditional(comment.text())) {
                notes.add("a conditional comment is no longer rendered. For an e-mail, use --extension mail.");
            }
        }
        return content;
    }

    private List<Draft.Piece> element(Element element, boolean preformatted) {
        Location location = PageParser.locationOf(element, fileName);
        if (SchemaSpelling.canSpell(element)) {
            return List.of(new Draft.Tagged(
                    spelling.tag(element), spelling.attributes(element), children(element, preformatted), location));
        }
        notes.add("a tag with a name or an attribute that a template cannot spell is kept as <raw-html>.");
        if (element.childNodeSize() == 0
                || SpaceTrimmer.isForeign(element)
                || SPECIAL_TEXT.contains(element.normalName())) {
            return List.of(raw(RawMarkup.of(element), location));
        }
        List<Draft.Piece> pieces = new ArrayList<>(List.of(raw(RawMarkup.startTag(element), location)));
        pieces.addAll(children(element, preformatted));
        pieces.add(raw("</" + element.tagName() + ">", location));
        return pieces;
    }
}
