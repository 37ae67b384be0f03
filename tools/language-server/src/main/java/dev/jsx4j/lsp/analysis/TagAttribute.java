package dev.jsx4j.lsp.analysis;

import dev.jsx4j.compiler.emit.Expectation;
import dev.jsx4j.lsp.text.SyntaxPosition;
import dev.jsx4j.spi.AttributesOf;
import dev.jsx4j.spi.Json;
import dev.jsx4j.tooling.AttributeSpec;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Sketch;
import dev.jsx4j.tooling.ValueSpec;
import dev.jsx4j.tooling.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * An attribute that a tag takes, be the tag a host's or a component.
 *
 * @param options the values that it lists: text, numbers, booleans and the constants of an enum
 * @param declaration the record's component or the method's parameter, if the tag is a component
 */
public record TagAttribute(
        String name,
        Syntax syntax,
        boolean required,
        Documentation documentation,
        List<Object> options,
        @Nullable Element declaration) {
    /** How its value is usually written. */
    public enum Syntax {
        BARE,
        QUOTES,
        BRACES;

        /** Returns what follows an attribute's name, with some text in the place of the value. */
        public String around(String value) {
            return switch (this) {
                case BARE -> "";
                case QUOTES -> "=\"" + value + "\"";
                case BRACES -> "={" + value + "}";
            };
        }
    }

    /** Returns the attributes of the innermost tag at a position, except those whose names follow a pattern. */
    public static List<TagAttribute> allOf(Analysis analysis, SyntaxPosition place) {
        List<TagAttribute> all = new ArrayList<>();
        analysis.attributesOf(place.tag()).forEach((name, component) -> {
            if (forwardsTo(component).isEmpty()) {
                all.add(of(name, component, analysis));
            }
        });
        for (ElementSpec element : elementsOf(analysis, place)) {
            element.attributes().stream()
                    .filter(attribute -> !attribute.isFamily())
                    .forEach(attribute -> all.add(of(element, attribute, attribute.name())));
        }
        Set<String> waivable = analysis.schema().map(Vocabulary::waivableCodes).orElse(Set.of());
        if (!waivable.isEmpty() && !analysis.definitionsOf(place).isEmpty()) {
            Documentation documentation = new Documentation(
                    signature(Sketch.ALLOW, "error codes", false),
                    "Waives these errors for this element and its content. It is not written out.");
            all.add(new TagAttribute(
                    Sketch.ALLOW, Syntax.QUOTES, false, documentation, List.copyOf(new TreeSet<>(waivable)), null));
        }
        return all;
    }

    /** Returns the attribute that a place is in, if the tag takes it. */
    public static Optional<TagAttribute> at(Analysis analysis, SyntaxPosition place) {
        if (place.attribute() == null) {
            return Optional.empty();
        }
        String name = place.attribute().name();
        Stream<TagAttribute> families = elementsOf(analysis, place).stream()
                .flatMap(
                        element -> Stream.ofNullable(element.attribute(name)).map(family -> of(element, family, name)));
        return Stream.concat(allOf(analysis, place).stream(), families)
                .filter(attribute -> attribute.name().equals(name))
                .findFirst();
    }

    /** Returns the tag's own definitions, or those of the element that a component forwards attributes to. */
    private static List<ElementSpec> elementsOf(Analysis analysis, SyntaxPosition place) {
        List<ElementSpec> elements = new ArrayList<>(analysis.definitionsOf(place));
        for (Element component : analysis.attributesOf(place.tag()).values()) {
            forwardsTo(component)
                    .ifPresent(id -> analysis.schema().stream()
                            .flatMap(schema -> schema.elements().stream())
                            .filter(element -> element.id().equals(id))
                            .forEach(elements::add));
        }
        return elements;
    }

    private static Optional<String> forwardsTo(Element component) {
        return typeOf(component.asType())
                .map(type -> type.getAnnotation(AttributesOf.class))
                .map(AttributesOf::value);
    }

    private static TagAttribute of(ElementSpec element, AttributeSpec attribute, String name) {
        ValueSpec values = attribute.values();
        String javaType = attribute.javaType();
        boolean required = element.required().contains(name);
        String mustBe = attribute.title() == null ? "" : "\n\nMust be " + attribute.title() + ".";
        Documentation documentation = new Documentation(
                signature(
                        name,
                        attribute.takesMarkup()
                                ? "markup"
                                : javaType != null ? Expectation.shown(javaType) : shown(values),
                        required),
                (Documentation.described(attribute.description(), attribute.isDeprecated()) + mustBe).strip());
        if (javaType != null || attribute.takesMarkup()) {
            return new TagAttribute(name, Syntax.BRACES, required, documentation, List.of(), null);
        }
        Syntax syntax = values.kinds().equals(Set.of(ValueSpec.Kind.BOOLEAN))
                ? Syntax.BARE
                : values.kinds().contains(ValueSpec.Kind.STRING) ? Syntax.QUOTES : Syntax.BRACES;
        return new TagAttribute(name, syntax, required, documentation, values.options(), null);
    }

    private static TagAttribute of(String name, Element component, Analysis analysis) {
        boolean required = analysis.file().isRequired(component);
        Documentation documentation = new Documentation(
                signature(name, Documentation.shown(component.asType()), required),
                Documentation.comment(component, analysis.symbols().orElseThrow().elements));
        TypeMirror value = withoutOptional(component.asType());
        Syntax syntax = Documentation.shown(value).matches("String|CharSequence") ? Syntax.QUOTES : Syntax.BRACES;
        List<Object> constants = new ArrayList<>();
        typeOf(value)
                .ifPresent(type -> type.getEnclosedElements().stream()
                        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                        .forEach(constants::add));
        return new TagAttribute(name, syntax, required, documentation, constants, component);
    }

    private static String signature(String name, String type, boolean required) {
        return name + ": " + type + (required ? " (required)" : "");
    }

    private static String shown(ValueSpec values) {
        Stream<String> kinds = values.openKinds().stream()
                .filter(kind ->
                        kind != ValueSpec.Kind.INTEGER || !values.openKinds().contains(ValueSpec.Kind.NUMBER))
                .sorted()
                .map(kind -> kind.name().toLowerCase(Locale.ROOT));
        return Stream.concat(values.options().stream().map(Json::write), kinds).collect(Collectors.joining(" | "));
    }

    private static TypeMirror withoutOptional(TypeMirror type) {
        boolean isOptional = typeOf(type)
                .filter(it -> it.getQualifiedName().contentEquals("java.util.Optional"))
                .isPresent();
        return isOptional
                        && type instanceof DeclaredType optional
                        && !optional.getTypeArguments().isEmpty()
                ? optional.getTypeArguments().get(0)
                : type;
    }

    private static Optional<TypeElement> typeOf(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                ? Optional.of((TypeElement) ((DeclaredType) type).asElement())
                : Optional.empty();
    }
}
