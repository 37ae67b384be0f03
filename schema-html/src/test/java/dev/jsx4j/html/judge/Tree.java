package dev.jsx4j.html.judge;

import dev.jsx4j.JsonTrees;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.html.Html;
import dev.jsx4j.spi.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Markup that can be written both for us and for Nu.
 *
 * @param children trees and strings
 */
public record Tree(String tag, Map<String, String> attributes, List<Object> children) {
    private static final Set<String> VOID = Set.of(
            "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr");

    /** Reads markup as XML, which leaves it as it is written. */
    public static Tree parse(String markup) {
        return of(Jsoup.parse(markup, "", Parser.xmlParser()).child(0));
    }

    /** Returns what we find wrong with it as a template of literals. */
    public List<Problem> problems() {
        try {
            return Html.check(JsonTrees.of(Html.class).trusted().read(json()));
        } catch (MarkupException e) {
            return e.problems();
        }
    }

    public String json() {
        return Json.write(toMap());
    }

    Tree with(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(attributes);
        changed.put(name, value);
        return new Tree(tag, changed, children);
    }

    Tree withChildren(List<Object> replacement) {
        return new Tree(tag, attributes, replacement);
    }

    Tree plus(Object child) {
        List<Object> more = new ArrayList<>(children);
        more.add(child);
        return withChildren(more);
    }

    /** Puts a tree in the place of each {@code <here/>}. */
    Tree fill(Tree content) {
        if (tag.equals("here")) {
            return content;
        }
        return withChildren(children.stream()
                .map(child -> child instanceof Tree tree ? tree.fill(content) : child)
                .toList());
    }

    /** Returns whether an HTML parser gives back these elements, and not others as after {@code <title><b>}. */
    boolean survivesParsing() {
        Element parsed = Jsoup.parse("<!DOCTYPE html>" + this).child(0);
        boolean hasStrayForeignElement = parsed.select("template > *").stream()
                .anyMatch(child -> !child.tag().isKnownTag() && !child.tagName().equals("my-element"));
        return !hasStrayForeignElement && of(parsed).outline().equalsIgnoreCase(outline());
    }

    /** Returns it as HTML. */
    @Override
    public String toString() {
        StringBuilder html = new StringBuilder("<" + tag);
        attributes.forEach((name, value) ->
                html.append(' ').append(name).append("=\"").append(value).append('"'));
        html.append('>');
        children.forEach(html::append);
        return VOID.contains(tag) && children.isEmpty() ? html.toString() : html + "</" + tag + ">";
    }

    private String outline() {
        StringBuilder outline = new StringBuilder();
        for (Object child : children) {
            outline.append(child instanceof Tree tree ? tree.outline() : "#");
        }
        return tag + "(" + outline + ")";
    }

    private Map<String, Object> toMap() {
        List<Object> content = children.stream()
                .map(child -> child instanceof Tree tree ? tree.toMap() : child)
                .toList();
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("tag", tag);
        tree.put("attributes", attributes);
        tree.put("children", content);
        return tree;
    }

    private static Tree of(Element element) {
        Map<String, String> attributes = new LinkedHashMap<>();
        element.attributes().forEach(attribute -> attributes.put(attribute.getKey(), attribute.getValue()));
        List<Object> children = new ArrayList<>();
        for (Node child : element.childNodes()) {
            if (child instanceof Element nested) {
                children.add(of(nested));
            } else {
                children.add(child instanceof TextNode text ? text.getWholeText() : child.outerHtml());
            }
        }
        return new Tree(element.tagName(), attributes, children);
    }
}
