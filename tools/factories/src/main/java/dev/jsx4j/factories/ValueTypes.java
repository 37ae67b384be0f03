package dev.jsx4j.factories;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.jsx4j.Trusted;
import dev.jsx4j.tooling.AttributeSpec;
import dev.jsx4j.tooling.ValueSpec;
import dev.jsx4j.tooling.ValueSpec.Kind;
import java.net.URI;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The Java types that attributes take, and the enums among them. */
final class ValueTypes {
    private final TypeName element;
    private final NestedTypes nested;
    private final Map<String, ClassName> enumsOfDefs = new HashMap<>();
    private final Map<AttributeSpec, List<TypeName>> byAttribute = new HashMap<>();

    ValueTypes(TypeName element, NestedTypes nested) {
        this.element = element;
        this.nested = nested;
    }

    /**
     * Returns a type for each kind of value that an attribute takes.
     *
     * @param enumName what to call its enum, if it needs one of its own
     */
    List<TypeName> of(AttributeSpec attribute, String enumName) {
        return byAttribute.computeIfAbsent(attribute, key -> choose(attribute, enumName));
    }

    private List<TypeName> choose(AttributeSpec attribute, String enumName) {
        if (attribute.takesMarkup()) {
            return List.of(element);
        }
        String javaType = attribute.javaType();
        if (javaType != null) {
            return List.of(SchemaTypeNames.parse(javaType));
        }
        ValueSpec summary = attribute.values();
        List<TypeName> types = new ArrayList<>();
        if (attribute.trustedOnly()) {
            types.add(ClassName.get(Trusted.class));
        } else {
            addTextTypes(attribute, enumName, types);
            if (summary.kinds().contains(Kind.INTEGER)) {
                types.add(summary.kinds().contains(Kind.NUMBER) ? ClassName.get(Number.class) : TypeName.LONG);
            }
            if (summary.kinds().contains(Kind.ARRAY)) {
                types.add(SchemaTypeNames.listOf(itemType(attribute.values(), enumName)));
            }
            if (summary.kinds().contains(Kind.OBJECT)) {
                types.add(SchemaTypeNames.ANY_MAP);
            }
        }
        if (summary.kinds().contains(Kind.BOOLEAN)) {
            types.add(TypeName.BOOLEAN);
        }
        return types;
    }

    private void addTextTypes(AttributeSpec attribute, String enumName, List<TypeName> types) {
        if (attribute.values().openKinds().contains(Kind.STRING)) {
            types.add(SchemaTypeNames.STRING);
            String format = attribute.format();
            if (format != null && attribute.takesUri()) {
                types.add(ClassName.get(URI.class));
            } else if (format != null && attribute.takesTemporal()) {
                types.add(ClassName.get(format.contains("duration") ? TemporalAmount.class : TemporalAccessor.class));
            }
        }
        List<String> options = options(attribute.values());
        if (!options.isEmpty() && !onlySpellBooleans(options, attribute)) {
            types.add(enumOf(attribute.values(), enumName));
        }
    }

    /** Markup may write a flag as text. Java has {@code boolean} for it, and needs no enum. */
    private static boolean onlySpellBooleans(List<String> options, AttributeSpec attribute) {
        return attribute.values().kinds().contains(Kind.BOOLEAN)
                && List.of("", "true", "false", attribute.name()).containsAll(options);
    }

    private TypeName itemType(ValueSpec schema, String enumName) {
        ValueSpec items = schema.items().orElse(null);
        if (items == null) {
            return SchemaTypeNames.ANY;
        }
        if (List.of(Kind.STRING).containsAll(items.kinds())) {
            if (options(items).isEmpty() && !items.openKinds().isEmpty()) {
                return SchemaTypeNames.STRING;
            }
            // Java cannot overload a list of the enum with a list of strings, so where both are valid it takes any.
            ClassName listed = enumOf(items, enumName);
            return items.openKinds().isEmpty() ? listed : SchemaTypeNames.ANY;
        }
        boolean numbers = List.of(Kind.INTEGER, Kind.NUMBER).containsAll(items.kinds());
        return numbers ? WildcardTypeName.subtypeOf(Number.class) : SchemaTypeNames.ANY;
    }

    /** All attributes that take their options from one definition share its enum. */
    private ClassName enumOf(ValueSpec schema, String name) {
        List<String> options = options(schema);
        String def = schema.referredName().orElse(null);
        ValueSpec target = schema.referred().orElse(null);
        if (def == null || target == null || !options(target).equals(options)) {
            return declareEnum(name, options);
        }
        ClassName shared = enumsOfDefs.get(def);
        if (shared == null) {
            shared = enumOf(target, def);
            enumsOfDefs.put(def, shared);
        }
        return shared;
    }

    /**
     * <pre>{@code
     * public enum BoxAlign {
     *     FLEX_START("flex-start"),
     *     CENTER("center");
     *     ...
     * }
     * }</pre>
     */
    private ClassName declareEnum(String schemaName, List<String> options) {
        ClassName name = nested.name(schemaName);
        TypeSpec.Builder type = TypeSpec.enumBuilder(name)
                .addJavadoc("Values that the schema lists. {@code toString()} spells them as it does.\n")
                .addModifiers(PUBLIC)
                .addField(String.class, "text", PRIVATE, FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(String.class, "text")
                        .addStatement("this.text = text")
                        .build())
                .addMethod(MethodSpec.methodBuilder("toString")
                        .addAnnotation(Override.class)
                        .addModifiers(PUBLIC)
                        .returns(String.class)
                        .addStatement("return text")
                        .build());
        NameScope constants = NameScope.ofConstants();
        for (String option : options) {
            type.addEnumConstant(
                    constants.fresh(option),
                    TypeSpec.anonymousClassBuilder("$S", option).build());
        }
        nested.add(type.build());
        return name;
    }

    private static List<String> options(ValueSpec schema) {
        return schema.options().stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
    }
}
