package dev.jsx4j.html.internal.inspect;

import dev.jsx4j.Problem;
import dev.jsx4j.html.internal.syntax.Tokens;
import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An element as the rules ask about it.
 *
 * <p>A rule first sees a template without its data, so each question is answered with yes only where that is certain.
 * For {@code <input checked={done}>}, {@link #has} and {@link #lacks} are then both false. The same goes for an attribute
 * that a script will set, such as {@code src} beside Alpine's {@code :src}.
 *
 * <p>A question that is marked "Free" needs no data, so it does not make the rule run again on each render. Ask those
 * first.
 */
public final class InspectedTag {
    private final Node.Tag tag;
    private final Consumer<Problem> problems;
    private @Nullable List<String> names;
    private @Nullable List<String> boundNames;

    public InspectedTag(Node.Tag tag, Consumer<Problem> problems) {
        this.tag = tag;
        this.problems = problems;
    }

    public Node.Tag tag() {
        return tag;
    }

    /** Returns its definition's id. Free. */
    public String id() {
        return tag.definition().id();
    }

    public boolean is(String selector) {
        return tag.definition().is(selector);
    }

    /** Returns whether it belongs to HTML itself, and not to SVG or MathML. Free. */
    public boolean isHtml() {
        return !tag.definition().traits().containsKey("foreign") && !is("raw-html");
    }

    /** Returns whether it is in a template element, whose scripts may fill in what is missing. Free. */
    public boolean isInTemplate() {
        return tag.forbiddenBy("@outside-template") != null;
    }

    /** Returns whether a {@code jsx4j:allow} on it or around it waives a code. Free. */
    public boolean allows(String code) {
        return tag.allows(code);
    }

    /** Returns the names of the attributes that are written, whatever their values. Free without a spread. */
    public List<String> names() {
        if (names == null) {
            names = tag.attributeNames();
        }
        return names;
    }

    /** Returns whether an attribute is written, whatever its value. Free without a spread. */
    public boolean mentions(String name) {
        return names().contains(name);
    }

    /** Returns whether an attribute is neither written nor bound. Free without a spread. */
    public boolean omits(String name) {
        return tag.knowsAllAttributeNames() && !mentions(name) && !isBound(name);
    }

    /** Returns whether another attribute stands in for this one, as {@code :src} does. Free without a spread. */
    public boolean isBound(String name) {
        if (boundNames == null) {
            boundNames = new ArrayList<>();
            for (String written : names()) {
                Attribute attribute = tag.definition().attribute(written);
                String plain = attribute == null ? null : attribute.standsFor(written);
                if (plain != null) {
                    boundNames.add(plain);
                }
            }
        }
        return boundNames.contains(name);
    }

    /** Returns the text that the template itself gives an attribute. Free. */
    public @Nullable String constant(String name) {
        return asText(tag.constant(name));
    }

    /** Returns a trait of an attribute. Free. */
    public @Nullable Object trait(String name, String trait) {
        Attribute attribute = tag.definition().attribute(name);
        return attribute == null ? null : attribute.traits().get(trait);
    }

    /** Returns whether an attribute is surely set. */
    public boolean has(String name) {
        Object value = valueOf(name);
        return value != null && value != Node.Unknown.VALUE;
    }

    /** Returns whether an attribute is surely not set. Free in a render whose data gives each attribute a string. */
    public boolean lacks(String name) {
        boolean isUnset = trait(name, "boolean") == null ? tag.lacks(name) : valueOf(name) == null;
        return isUnset && !isBound(name);
    }

    /** Returns an attribute's value as text, or {@code null} if it is not set or not known. */
    public @Nullable String text(String name) {
        return asText(valueOf(name));
    }

    /** Returns an attribute's value in lower case, {@code otherwise} if it is not set, or {@code null} if unknown. */
    public @Nullable String keyword(String name, String otherwise) {
        String text = lacks(name) ? otherwise : text(name);
        return text == null ? null : Tokens.lowerCase(text);
    }

    /** Returns whether an attribute is this keyword, or a list that has it. */
    public boolean hasKeyword(String name, String keyword) {
        return keywords(name).contains(keyword);
    }

    /** Returns the words of an attribute in lower case, or none if it is not set or not known. */
    public List<String> keywords(String name) {
        String text = text(name);
        return text == null ? List.of() : Tokens.words(Tokens.lowerCase(text));
    }

    /** Returns an attribute's value as a number: {@code otherwise} if it is not set, and NaN if unknown or none. */
    public double number(String name, double otherwise) {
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

    /** Returns the parent, or {@code null} if there is none or it is not known. A conditional comment is no parent. */
    public @Nullable InspectedTag parent() {
        InspectedTag parent = tag.parent() instanceof Node.Tag above ? new InspectedTag(above, problems) : null;
        return parent != null && parent.isComment() ? parent.parent() : parent;
    }

    /** Returns the nearest known ancestor that passes a test, or {@code null}. */
    public @Nullable InspectedTag ancestor(Predicate<InspectedTag> isWanted) {
        InspectedTag ancestor = parent();
        while (ancestor != null && !isWanted.test(ancestor)) {
            ancestor = ancestor.parent();
        }
        return ancestor;
    }

    /** Returns whether it stands directly in a conditional comment. */
    public boolean isInComment() {
        return tag.parent() instanceof Node.Tag above && new InspectedTag(above, problems).isComment();
    }

    /** Returns whether it is written as something other than tags, as a conditional comment is. Free. */
    private boolean isComment() {
        return tag.definition().traits().containsKey("writtenAs");
    }

    /** Returns the child elements that are known. */
    public List<InspectedTag> children() {
        List<InspectedTag> children = new ArrayList<>();
        for (Node child : tag.children()) {
            if (child instanceof Node.Tag element) {
                children.add(new InspectedTag(element, problems));
            }
        }
        return children;
    }

    public List<InspectedTag> children(String selector) {
        return children().stream().filter(child -> child.is(selector)).toList();
    }

    /** Returns the known descendants in document order, without the content of template elements. */
    public List<InspectedTag> descendants() {
        return descendants(element -> false);
    }

    /** Returns the same, but does not look inside the elements that pass a test. */
    public List<InspectedTag> descendants(Predicate<InspectedTag> isClosed) {
        List<InspectedTag> found = new ArrayList<>();
        addDescendants(isClosed, found);
        return found;
    }

    /** Returns whether all of its children are known: none is a hole or raw markup. */
    public boolean knowsAllChildren() {
        for (Node child : tag.children()) {
            if (child == Node.Unknown.VALUE
                    || (child instanceof Node.Tag element && element.name().equals("raw-html"))) {
                return false;
            }
        }
        return !isFilledByScript();
    }

    /** Returns its content if that is known and is only text, and otherwise {@code null}. */
    public @Nullable String textContent() {
        StringBuilder content = new StringBuilder();
        for (Node child : tag.children()) {
            if (!(child instanceof Node.Text text)) {
                return null;
            }
            content.append(text.text());
        }
        return isFilledByScript() ? null : content.toString();
    }

    /** Reports a problem whose message starts with the tag. */
    public void report(String code, String complaint, String advice) {
        accept(new Problem(tag.location(), code, this + " " + complaint, advice));
    }

    /** Reports a problem whose message starts with the attribute and the tag. */
    public void reportAttribute(String name, String code, String complaint, String advice) {
        accept(new Problem(tag.location(name), code, "'" + name + "' of " + this + " " + complaint, advice));
    }

    public void reportValue(String name, String expected, String value, String advice) {
        reportAttribute(
                name, HtmlCodes.INVALID_VALUE, "must be " + expected + ", but is " + Tokens.quote(value), advice);
    }

    /** Reports an attribute as out of place, if it is set. */
    public void refuse(String name, String complaint, String advice) {
        if (has(name)) {
            reportAttribute(name, HtmlCodes.MISPLACED_ATTRIBUTE, complaint, advice);
        }
    }

    /** Reports an attribute as missing, if it is. */
    public void require(String name, String circumstance) {
        if (lacks(name) && !isInTemplate()) {
            report(HtmlCodes.MISSING_ATTRIBUTE, circumstance + " needs the attribute '" + name + "'", "");
        }
    }

    @Override
    public String toString() {
        return "<" + tag.name() + ">";
    }

    /** Core applies waivers to what rules report, but {@code Html.check} runs some checks without core. */
    private void accept(Problem problem) {
        if (!allows(problem.code())) {
            problems.accept(problem);
        }
    }

    private void addDescendants(Predicate<InspectedTag> isClosed, List<InspectedTag> found) {
        for (InspectedTag child : children()) {
            found.add(child);
            if (!child.is("template") && !isClosed.test(child)) {
                child.addDescendants(isClosed, found);
            }
        }
    }

    private boolean isFilledByScript() {
        return names().stream().anyMatch(name -> trait(name, "fillsContent") != null);
    }

    /** An attribute such as {@code checked} is not written when it is false, so that counts as no value. */
    private @Nullable Object valueOf(String name) {
        Object value = tag.attribute(name);
        return value instanceof Boolean isOn && !isOn && trait(name, "boolean") != null ? null : value;
    }

    private static @Nullable String asText(@Nullable Object value) {
        if (value instanceof List<?> words) {
            return Tokens.joined(words);
        }
        return value == null || value == Node.Unknown.VALUE ? null : value.toString();
    }
}
