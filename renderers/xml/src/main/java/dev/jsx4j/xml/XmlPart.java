package dev.jsx4j.xml;

import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part of a {@link Plan}, with all that is the same on every render worked out once and kept with the plan. */
sealed interface XmlPart {
    /** One object, since a plan keeps its compiled form only for the compiler that made it. */
    Function<Plan, List<XmlPart>> COMPILER = plan -> prepare(plan.parts());

    static List<XmlPart> of(Plan plan) {
        return plan.compiled(COMPILER);
    }

    record LiteralText(String text) implements XmlPart {}

    record ContentHole(Plan.Hole hole) implements XmlPart {}

    /**
     * An element.
     *
     * @param knownAttributes {@code null} if a spread decides them at each render
     * @param meetsNamespaces false if it is sure to declare no namespace and to use no prefix, as most elements are
     */
    record XmlTag(
            Plan.Tag source,
            XmlName name,
            @Nullable List<XmlAttribute> knownAttributes,
            boolean meetsNamespaces,
            List<XmlPart> children)
            implements XmlPart {
        List<XmlAttribute> attributes(Markup<?> markup) {
            return knownAttributes != null ? knownAttributes : prepareAttributes(source.bindings(markup));
        }
    }

    record XmlAttribute(XmlName name, Plan.Binding binding) {}

    /**
     * The name of a tag or an attribute.
     *
     * @param namespaces what the schema says must be declared wherever the name is written: its traits {@code xmlns}
     *     and {@code xmlns:PREFIX}
     */
    record XmlName(String text, boolean isValid, List<Map.Entry<String, Object>> namespaces) {
        static XmlName of(String text, Map<String, Object> traits) {
            return new XmlName(
                    text,
                    XmlSyntax.isName(text),
                    traits.entrySet().stream()
                            .filter(trait -> XmlSyntax.isDeclaration(trait.getKey()))
                            .toList());
        }

        boolean meetsNamespaces() {
            return !namespaces.isEmpty() || text.contains(":") || XmlSyntax.isDeclaration(text);
        }
    }

    private static List<XmlPart> prepare(List<Plan.Part> parts) {
        List<XmlPart> prepared = new ArrayList<>(parts.size());
        for (Plan.Part part : parts) {
            if (part instanceof Plan.Text text) {
                prepared.add(new LiteralText(text.text()));
            } else if (part instanceof Plan.Hole hole) {
                prepared.add(new ContentHole(hole));
            } else if (part instanceof Plan.Tag tag) {
                prepared.add(prepare(tag));
            }
        }
        return prepared;
    }

    private static XmlTag prepare(Plan.Tag tag) {
        XmlName name = XmlName.of(tag.name(), tag.definition().traits());
        List<Plan.Binding> bindings = tag.bindings();
        List<XmlAttribute> attributes = bindings == null ? null : prepareAttributes(bindings);
        boolean meetsNamespaces = name.meetsNamespaces()
                || attributes == null
                || attributes.stream().anyMatch(attribute -> attribute.name().meetsNamespaces());
        return new XmlTag(tag, name, attributes, meetsNamespaces, prepare(tag.children()));
    }

    private static List<XmlAttribute> prepareAttributes(List<Plan.Binding> bindings) {
        List<XmlAttribute> attributes = new ArrayList<>(bindings.size());
        for (Plan.Binding binding : bindings) {
            Attribute definition = binding.definition();
            XmlName name = XmlName.of(binding.name(), definition == null ? Map.of() : definition.traits());
            attributes.add(new XmlAttribute(name, binding));
        }
        return attributes;
    }
}
