package dev.jsx4j.html.internal.rules;

import dev.jsx4j.Problem;
import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An element as the rules ask about it. Data may not have decided yet, so each question is answered with yes only where
 * that is certain: {@link #has} and {@link #lacks} can both be false.
 *
 * <p>The questions that are marked free do not make a rule run again on each render. Ask them first.
 */
final class Subject {
    private final Node.Tag tag;
    private final Consumer<Problem> problems;
    private @Nullable List<String> names;

    Subject(Node.Tag tag, Consumer<Problem> problems) {
        this.tag = tag;
        this.problems = problems;
    }

    Node.Tag tag() {
        return tag;
    }

    /** Returns its definition's id. Free. */
    String id() {
        return tag.definition().id();
    }

    boolean is(String selector) {
        return tag.definition().is(selector);
    }

    /** Returns whether it belongs to HTML itself, and not to SVG or MathML. Free. */
    boolean isHtml() {
        return !tag.definition().traits().containsKey("foreign") && !is("raw-html");
    }

    /** Returns whether it is in a template element, whose scripts may fill in what is missing. Free. */
    boolean isInTemplate() {
        return tag.forbiddenBy("@outside-template") != null;
    }

    /** Returns the names of the attributes that are written, whatever their values. Free without a spread. */
    List<String> names() {
        if (names == null) {
            names = tag.attributeNames();
        }
        return names;
    }

    /** Returns whether an attribute is written, whatever its value. Free without a spread. */
    boolean mentions(String name) {
        return names().contains(name);
    }

    /** Returns whether an attribute is not written at all. Free without a spread. */
    boolean omits(String name) {
        return tag.knowsAllAttributeNames() && !mentions(name);
    }

    /** Returns the text that the template itself gives an attribute. Free. */
    @Nullable
    String constant(String name) {
        return asText(tag.constant(name));
    }

    /** Returns a trait of an attribute. Free. */
    @Nullable
    Object trait(String name, String trait) {
        Attribute attribute = tag.definition().attribute(name);
        return attribute == null ? null : attribute.traits().get(trait);
    }

    boolean has(String name) {
        Object value = valueOf(name);
        return value != null && value != Node.Unknown.VALUE;
    }

    /** Free while data gives every attribute a string, unless this one is boolean. */
    boolean lacks(String name) {
        return trait(name, "boolean") == null ? tag.lacks(name) : valueOf(name) == null;
    }

    /** Returns an attribute's value as text, or {@code null} if it is not set or not known. */
    @Nullable
    String text(String name) {
        return asText(valueOf(name));
    }

    /** Returns an attribute's value in lower case, {@code otherwise} if it is not set, or {@code null} if unknown. */
    @Nullable
    String keyword(String name, String otherwise) {
        String text = lacks(name) ? otherwise : text(name);
        return text == null ? null : Tokens.lowerCase(text);
    }

    /** Returns whether an attribute is this keyword, or a list that has it. */
    boolean hasKeyword(String name, String keyword) {
        String text = text(name);
        return text != null && Tokens.words(Tokens.lowerCase(text)).contains(keyword);
    }

    /** Returns an attribute's value as a number: {@code otherwise} if it is not set, and NaN if unknown or none. */
    double number(String name, double otherwise) {
        String text = text(name);
        if (text == null) {
            return lacks(name) ? otherwise : Double.NaN;
        }
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Returns the parent, or {@code null} if there is none or it is not known. */
    @Nullable
    Subject parent() {
        return tag.parent() instanceof Node.Tag parent ? new Subject(parent, problems) : null;
    }

    /** Returns the child elements that are known. */
    List<Subject> children() {
        List<Subject> children = new ArrayList<>();
        for (Node child : tag.children()) {
            if (child instanceof Node.Tag element) {
                children.add(new Subject(element, problems));
            }
        }
        return children;
    }

    List<Subject> children(String selector) {
        return children().stream().filter(child -> child.is(selector)).toList();
    }

    /** Returns the known descendants in document order, without the content of template elements. */
    List<Subject> descendants() {
        List<Subject> found = new ArrayList<>();
        addDescendants(found);
        return found;
    }

    /** Returns whether all of its children are known: none is a hole or raw markup. */
    boolean knowsAllChildren() {
        for (Node child : tag.children()) {
            if (child == Node.Unknown.VALUE
                    || (child instanceof Node.Tag element && element.name().equals("raw-html"))) {
                return false;
            }
        }
        return true;
    }

    /** Returns its content if that is known and is only text, and otherwise {@code null}. */
    @Nullable
    String textContent() {
        StringBuilder content = new StringBuilder();
        for (Node child : tag.children()) {
            if (!(child instanceof Node.Text text)) {
                return null;
            }
            content.append(text.text());
        }
        return content.toString();
    }

    /** Reports a problem whose message starts with the tag. */
    void report(String code, String complaint, String advice) {
        problems.accept(new Problem(tag.location(), code, this + " " + complaint, advice));
    }

    /** Reports a problem whose message starts with the attribute and the tag. */
    void reportAttribute(String name, String code, String complaint, String advice) {
        problems.accept(new Problem(tag.location(name), code, "'" + name + "' of " + this + " " + complaint, advice));
    }

    void reportValue(String name, String expected, String value, String advice) {
        reportAttribute(name, Codes.INVALID_VALUE, "must be " + expected + ", but is " + Tokens.quote(value), advice);
    }

    /** Reports an attribute as out of place, if it is set. */
    void refuse(String name, String complaint, String advice) {
        if (has(name)) {
            reportAttribute(name, Codes.MISPLACED_ATTRIBUTE, complaint, advice);
        }
    }

    /** Reports an attribute as missing, if it is. */
    void require(String name, String circumstance) {
        if (lacks(name) && !isInTemplate()) {
            report(Codes.MISSING_ATTRIBUTE, circumstance + " needs the attribute '" + name + "'", "");
        }
    }

    @Override
    public String toString() {
        return "<" + tag.name() + ">";
    }

    private void addDescendants(List<Subject> found) {
        for (Subject child : children()) {
            found.add(child);
            if (!child.is("template")) {
                child.addDescendants(found);
            }
        }
    }

    /** A presence attribute that is false is not written. */
    private @Nullable Object valueOf(String name) {
        Object value = tag.attribute(name);
        return value instanceof Boolean isOn && !isOn && trait(name, "boolean") != null ? null : value;
    }

    private static @Nullable String asText(@Nullable Object value) {
        if (value instanceof List<?> words) {
            return words.stream().map(String::valueOf).collect(Collectors.joining(" "));
        }
        return value == null || value == Node.Unknown.VALUE ? null : value.toString();
    }
}
