package dev.jsx4j.xml;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Sequence;
import dev.jsx4j.xml.XmlPart.ContentHole;
import dev.jsx4j.xml.XmlPart.LiteralText;
import dev.jsx4j.xml.XmlPart.XmlAttribute;
import dev.jsx4j.xml.XmlPart.XmlName;
import dev.jsx4j.xml.XmlPart.XmlTag;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One pass over markup that its schema has accepted. It writes the document, and on the way finds what would keep it
 * from being well-formed.
 */
final class DocumentWalk {
    /**
     * The element that the walk is in.
     *
     * @param place where it stands in its template, or else where the nearest ancestor with a known place does
     */
    private record OpenElement(String tag, Location place, NamespaceScope namespaces) {}

    private static final OpenElement OUTSIDE_THE_ROOT = new OpenElement("", Location.UNKNOWN, NamespaceScope.DOCUMENT);

    private final XmlOutput out;
    private final boolean replacesForbidden;

    /** A set, so that a mistake in a loop is reported once. */
    private final Set<Problem> problems = new LinkedHashSet<>();

    private boolean hasRoot;

    DocumentWalk(XmlOutput out, boolean replacesForbidden) {
        this.out = out;
        this.replacesForbidden = replacesForbidden;
    }

    /** Writes the root element. If this throws {@link MarkupException}, the output must be thrown away. */
    void document(Plan plan, Markup<?> markup) {
        parts(XmlPart.of(plan), markup, OUTSIDE_THE_ROOT);
        if (!hasRoot && problems.isEmpty()) {
            problems.add(XmlProblems.root(Location.UNKNOWN, "none"));
        }
        if (!problems.isEmpty()) {
            throw new MarkupException(List.copyOf(problems));
        }
    }

    private void parts(List<XmlPart> parts, Markup<?> markup, OpenElement parent) {
        for (XmlPart part : parts) {
            if (part instanceof XmlTag tag) {
                parts(tag.children(), markup, start(tag, markup, parent));
                out.endTag(tag.name().text());
            } else if (part instanceof ContentHole content) {
                content(content.hole(), content.hole().value(markup), parent);
            } else if (part instanceof LiteralText literal) {
                text(literal.text(), parent);
            }
        }
    }

    private void content(Plan.Hole hole, @Nullable Object value, OpenElement parent) {
        if (value instanceof Markup<?> nested) {
            parts(XmlPart.of(hole.planOf(nested)), nested, parent);
        } else if (value instanceof Sequence items) {
            for (int i = 0; i < items.size(); i++) {
                content(hole, items.get(i), parent);
            }
        } else if (value != null) {
            text(value.toString(), parent);
        }
    }

    private void text(String text, OpenElement parent) {
        if (!parent.tag().isEmpty()) {
            out.text(allowed(text, parent, null));
        } else if (!text.chars().allMatch(XmlSyntax::isWhiteSpace)) {
            problems.add(XmlProblems.root(Location.UNKNOWN, "text outside any element"));
        }
    }

    private OpenElement start(XmlTag tag, Markup<?> markup, OpenElement parent) {
        Location place = tag.source().location();
        OpenElement element =
                new OpenElement(tag.name().text(), place.line() > 0 ? place : parent.place(), parent.namespaces());
        if (parent.tag().isEmpty()) {
            if (hasRoot) {
                problems.add(XmlProblems.root(place, "<" + element.tag() + "> after its root"));
            }
            hasRoot = true;
        }
        checkName(tag.name(), element);
        out.startTag(element.tag());
        if (tag.meetsNamespaces()) {
            return attributesWithNamespaces(tag, markup, element);
        }
        forEachAttribute(tag, markup, element, (name, value) -> out.attribute(name.text(), value));
        return element;
    }

    /** Writes the declarations that are new here and then the other attributes, and returns the element in its scope. */
    private OpenElement attributesWithNamespaces(XmlTag tag, Markup<?> markup, OpenElement element) {
        Map<XmlName, String> attributes = new LinkedHashMap<>();
        forEachAttribute(tag, markup, element, attributes::put);
        NamespaceScope namespaces = element.namespaces()
                .enter(
                        tag.name(),
                        attributes,
                        complaint -> problems.add(XmlProblems.namespace(element.place(), element.tag(), complaint)));
        namespaces.declared().forEach((name, uri) -> out.attribute(name, allowed(uri, element, name)));
        attributes.forEach((name, value) -> {
            if (!XmlSyntax.isDeclaration(name.text())) {
                out.attribute(name.text(), value);
            }
        });
        return new OpenElement(element.tag(), element.place(), namespaces);
    }

    /** Gives {@code action} each attribute that is set, with its value as text that XML allows. */
    private void forEachAttribute(
            XmlTag tag, Markup<?> markup, OpenElement element, BiConsumer<XmlName, String> action) {
        for (XmlAttribute attribute : tag.attributes(markup)) {
            Object value = attribute.binding().value(markup);
            if (value == null) {
                continue;
            }
            XmlName name = attribute.name();
            checkName(name, element);
            String text = value instanceof List<?> items ? spaceSeparated(items) : singleValue(value);
            if (text == null) {
                problems.add(XmlProblems.value(element.place(), element.tag(), name.text()));
            } else {
                action.accept(name, allowed(text, element, name.text()));
            }
        }
    }

    private void checkName(XmlName name, OpenElement element) {
        if (!name.isValid()) {
            problems.add(XmlProblems.name(element.place(), name.text()));
        }
    }

    /** Returns text with no forbidden character, and reports the first of those unless they are to be replaced. */
    private String allowed(String text, OpenElement element, @Nullable String attribute) {
        int forbidden = XmlSyntax.indexOfForbidden(text);
        if (forbidden < 0) {
            return text;
        }
        if (!replacesForbidden) {
            problems.add(XmlProblems.character(element.place(), element.tag(), attribute, text.charAt(forbidden)));
        }
        return XmlSyntax.withForbiddenReplaced(text);
    }

    private static @Nullable String singleValue(@Nullable Object value) {
        boolean isText = value instanceof String || value instanceof Trusted;
        return isText || value instanceof Number || value instanceof Boolean ? String.valueOf(value) : null;
    }

    /** Returns a list as XML Schema spells one, or {@code null} if a reader could not split it into the same items. */
    private static @Nullable String spaceSeparated(List<?> items) {
        StringJoiner list = new StringJoiner(" ");
        for (Object item : items) {
            String text = singleValue(item);
            if (text == null || text.isEmpty() || text.chars().anyMatch(XmlSyntax::isWhiteSpace)) {
                return null;
            }
            list.add(text);
        }
        return list.toString();
    }
}
