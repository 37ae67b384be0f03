package dev.jsx4j.factories;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.spi.EscapeHatch;
import dev.jsx4j.tooling.AttributeSpec;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The static methods that start a builder.
 *
 * <pre>{@code
 * public static Heading heading(long level) {
 *     return Heading._BARE._set("level", level);
 * }
 * }</pre>
 */
final class FactoryMethods {
    /**
     * A factory has an overload for each combination of its required attributes' types. Beyond this many, a parameter
     * becomes {@code Object}.
     */
    private static final int MAX_OVERLOADS = 32;

    private final Vocabulary schema;
    private final BaseBuilder base;
    private final Setters setters;
    private final NameScope names = NameScope.ofMethods(List.of());

    FactoryMethods(Vocabulary schema, BaseBuilder base, Setters setters) {
        this.schema = schema;
        this.base = base;
        this.setters = setters;
    }

    void addTo(TypeSpec.Builder tags, ClassName builder, ElementSpec element) {
        String name = names.of(element.id());
        for (List<TypeName> types : signatures(element)) {
            tags.addMethod(factory(name, builder, element, types));
        }
    }

    /** Adds the builder with no attributes and no content, which all calls of the factory share. */
    void addBare(TypeSpec.Builder builder, ClassName self, String tag) {
        builder.addField(FieldSpec.builder(self, "_BARE", STATIC, FINAL)
                .initializer(base.start(self, CodeBlock.of("$S", tag)))
                .build());
    }

    /**
     * Adds a check of the tag to the builder of elements whose tags follow a pattern, so that it can make no other
     * element.
     */
    void addTagCheck(TypeSpec.Builder builder, String tagPattern) {
        Pattern pattern = Pattern.compile(tagPattern);
        CodeBlock.Builder refused = CodeBlock.builder().add("!FAMILY.matcher(tag).find()");
        schema.tags().stream()
                .filter(tag -> pattern.matcher(tag).find())
                .forEach(tag -> refused.add("$W|| tag.equals($S)", tag));
        builder.addField(FieldSpec.builder(Pattern.class, "FAMILY", PRIVATE, STATIC, FINAL)
                        .initializer("$T.compile($S)", Pattern.class, tagPattern)
                        .build())
                .addMethod(MethodSpec.methodBuilder("_member")
                        .addModifiers(PRIVATE, STATIC)
                        .returns(String.class)
                        .addParameter(String.class, "tag")
                        .beginControlFlow("if ($L)", refused.build())
                        .addStatement(
                                "throw new $T(new $T($T.UNKNOWN, $S, $S + tag + $S, $S + FAMILY + $S))",
                                MarkupException.class,
                                Problem.class,
                                Location.class,
                                Codes.UNKNOWN_ELEMENT,
                                "<",
                                "> is not of this family of elements",
                                "Its tag must match ",
                                " and have no factory of its own.")
                        .endControlFlow()
                        .addStatement("return tag")
                        .build());
    }

    private MethodSpec factory(String name, ClassName builder, ElementSpec element, List<TypeName> types) {
        boolean isFamily = element.tagPattern() != null;
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", TagsClass.summaryOf(element))
                .addAnnotations(Javadoc.deprecation(element.isDeprecated()))
                .addModifiers(PUBLIC, STATIC)
                .returns(builder);
        if (mayBeRaw(element)) {
            method.addAnnotation(EscapeHatch.class);
        }
        NameScope parameters = NameScope.ofMethods(isFamily ? List.of("tag") : List.of());
        CodeBlock.Builder made = CodeBlock.builder();
        if (isFamily) {
            method.addParameter(String.class, "tag");
            made.add(base.start(builder, CodeBlock.of("$T._member(tag)", builder)));
        } else {
            made.add("$T._BARE", builder);
        }
        for (int i = 0; i < types.size(); i++) {
            String attribute = element.required().get(i);
            String parameter = parameters.fresh(attribute);
            method.addParameter(types.get(i), parameter);
            made.add(".$L", Setters.call(attribute, types.get(i), parameter));
        }
        return method.addStatement("return $L", made.build()).build();
    }

    /**
     * Returns whether a factory could make an element whose text is not escaped. Where a tag has several definitions
     * the parent picks one, so it is enough that any of them is raw.
     */
    private boolean mayBeRaw(ElementSpec element) {
        Stream<ElementSpec> namesakes = element.tagPattern() == null
                ? schema.definitionsOf(element.tag()).stream()
                : schema.elements().stream().filter(other -> other.tagPattern() != null);
        return namesakes.anyMatch(ElementSpec::isRaw);
    }

    private List<List<TypeName>> signatures(ElementSpec element) {
        List<List<TypeName>> signatures = List.of(List.of());
        for (String required : element.required()) {
            AttributeSpec attribute = Objects.requireNonNull(element.attribute(required));
            List<TypeName> choices = setters.typesOf(attribute, element.id());
            if (choices.isEmpty() || signatures.size() * choices.size() > MAX_OVERLOADS) {
                choices = attribute.trustedOnly() ? choices.subList(0, 1) : List.of(ClassName.OBJECT);
            }
            List<List<TypeName>> longer = new ArrayList<>();
            for (List<TypeName> signature : signatures) {
                for (TypeName choice : choices) {
                    longer.add(
                            Stream.concat(signature.stream(), Stream.of(choice)).toList());
                }
            }
            signatures = longer;
        }
        return signatures;
    }
}
