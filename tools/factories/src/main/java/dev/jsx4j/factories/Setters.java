package dev.jsx4j.factories;

import static dev.jsx4j.factories.BaseBuilder.SELF;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.jsx4j.Element;
import dev.jsx4j.Trusted;
import dev.jsx4j.tooling.AttributeSpec;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The methods that set attributes. Those of a group stand once, in a class that its elements extend, since a large
 * schema would otherwise need tens of thousands.
 */
final class Setters {
    private static final Set<TypeName> IMMUTABLE =
            Set.of(SchemaTypeNames.STRING, ClassName.get(Trusted.class), TypeName.BOOLEAN, TypeName.LONG);

    private final Vocabulary schema;
    private final BaseBuilder base;
    private final NestedTypes nested;
    private final ValueTypes valueTypes;
    private final NameScope names = NameScope.ofMethods(BaseBuilder.METHODS);
    private final Map<String, Integer> usersOfGroup = new HashMap<>();
    private final Set<AttributeSpec> grouped = new HashSet<>();
    /**
     * Attributes of a group that some element defines differently. They stay out of the group's class, since that
     * element's builder could not hide an inherited setter.
     */
    private final Set<AttributeSpec> replaced = new HashSet<>();

    private final Map<List<String>, ClassName> groupClasses = new HashMap<>();

    Setters(Vocabulary schema, BaseBuilder base, NestedTypes nested) {
        this.schema = schema;
        this.base = base;
        this.nested = nested;
        this.valueTypes = new ValueTypes(
                ParameterizedTypeName.get(ClassName.get(Element.class), SchemaTypeNames.className(schema.hostName())),
                nested);
        for (ElementSpec element : schema.elements()) {
            element.attributes().stream()
                    .filter(attribute -> !attribute.isFamily())
                    .forEach(attribute -> names.of(attribute.name()));
            element.groups().forEach(group -> noteUse(group, element));
        }
    }

    /** Gives an element's builder its superclass, and the setters that it does not inherit. */
    void addTo(TypeSpec.Builder builder, ClassName self, ElementSpec element) {
        // With the commonest groups first, the most classes are shared.
        List<String> groups = element.groups().stream()
                .sorted(Comparator.comparing((String group) -> -usersOfGroup.getOrDefault(group, 0))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        builder.superclass(ParameterizedTypeName.get(groupClass(groups), self));
        for (AttributeSpec attribute : element.attributes()) {
            if (!grouped.contains(attribute) || replaced.contains(attribute)) {
                builder.addMethods(settersOf(attribute, element.id(), self));
            }
        }
    }

    /**
     * Returns the Java types that an attribute takes. An enum is named for its element and attribute, as in {@code
     * BoxAlign}, but never for a group, since a schema may rename its groups.
     */
    List<TypeName> typesOf(AttributeSpec attribute, String owner) {
        return valueTypes.of(
                attribute, grouped.contains(attribute) ? attribute.name() : owner + "-" + attribute.name());
    }

    /** Returns the call that sets an attribute to a variable. */
    static CodeBlock call(String attribute, TypeName type, String variable) {
        return CodeBlock.of("$L($S, $L)", IMMUTABLE.contains(type) ? "_set" : "withAttribute", attribute, variable);
    }

    private void noteUse(String group, ElementSpec element) {
        // The counts decide the names of public classes, which a later element must not change.
        usersOfGroup.merge(group, element.isAddedLater() ? 0 : 1, Integer::sum);
        for (AttributeSpec attribute : schema.group(group)) {
            grouped.add(attribute);
            if (!attribute.isFamily() && !attribute.equals(element.attribute(attribute.name()))) {
                replaced.add(attribute);
            }
        }
    }

    /** {@code public abstract static class WithCommonSized<_B ...> extends WithCommon<_B> { ... }} */
    private ClassName groupClass(List<String> groups) {
        ClassName known = groups.isEmpty() ? base.name : groupClasses.get(groups);
        if (known != null) {
            return known;
        }
        ClassName parent = groupClass(groups.subList(0, groups.size() - 1));
        String group = groups.get(groups.size() - 1);
        ClassName name = nested.name("with-" + String.join("-", groups));
        TypeSpec.Builder type = base.selfTyped(name)
                .addJavadoc(
                        "The attributes of the group $L. Do not name this class: it may change.\n", Javadoc.code(group))
                .superclass(ParameterizedTypeName.get(parent, SELF))
                .addMethod(base.constructor().addStatement("super(state)").build());
        for (AttributeSpec attribute : schema.group(group)) {
            if (!replaced.contains(attribute)) {
                type.addMethods(settersOf(attribute, group, SELF));
            }
        }
        nested.add(type.build());
        groupClasses.put(groups, name);
        return name;
    }

    /** {@code public Box maxWidth(long value) { return _set("max-width", value); }} */
    private List<MethodSpec> settersOf(AttributeSpec attribute, String owner, TypeName self) {
        if (attribute.isFamily()) {
            return List.of();
        }
        List<MethodSpec> setters = new ArrayList<>();
        for (TypeName type : typesOf(attribute, owner)) {
            setters.add(MethodSpec.methodBuilder(names.of(attribute.name()))
                    .addJavadoc("$L\n", Javadoc.entry(attribute.name(), attribute.description()))
                    .addAnnotations(Javadoc.deprecation(attribute.isDeprecated()))
                    .addModifiers(PUBLIC)
                    .returns(self)
                    .addParameter(SchemaTypeNames.nullable(type), "value")
                    .addStatement("return $L", call(attribute.name(), type, "value"))
                    .build());
        }
        return setters;
    }
}
