package dev.jsx4j.factories;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.jsx4j.spi.AttributeSet;
import dev.jsx4j.spi.AttributesOf;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Vocabulary;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.NullMarked;

/** Puts {@code Tags} together: a static method and a builder for each element, and the types that they share. */
final class TagsClass {
    private final Vocabulary schema;
    private final ClassName name;
    private final NestedTypes nested;
    private final Map<ElementSpec, ClassName> builderNames = new LinkedHashMap<>();
    private final BaseBuilder base;
    private final ChildInterfaces children;
    private final Setters setters;
    private final FactoryMethods factories;

    TagsClass(Vocabulary schema, ClassName host) {
        this.schema = schema;
        this.name = ClassName.get(host.packageName(), "Tags");
        this.nested = new NestedTypes(name);
        // Elements choose their names before any other type does.
        for (ElementSpec element : schema.elements()) {
            builderNames.put(element, nested.name(element.id()));
        }
        this.base = new BaseBuilder(name, host);
        this.children = new ChildInterfaces(schema, base.element, nested);
        this.setters = new Setters(schema, base, nested);
        this.factories = new FactoryMethods(schema, base, setters);
    }

    static String summaryOf(ElementSpec element) {
        return element.tagPattern() != null
                ? Javadoc.text(element.description())
                : Javadoc.entry(element.toString(), element.description());
    }

    TypeSpec build() {
        TypeSpec.Builder tags = TypeSpec.classBuilder(name)
                .addJavadoc("""
                        Typed factories for $L

                        <p>Each returns an immutable builder that is itself an element. A {@code null} attribute is left
                        out. What types cannot say is checked when the element is rendered.
                        """, Javadoc.entry(schema.id(), schema.description()))
                .addAnnotation(NullMarked.class)
                .addModifiers(PUBLIC, FINAL)
                .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
        builderNames.forEach((element, builder) -> {
            tags.addType(builder(element, builder));
            factories.addTo(tags, builder, element);
        });
        return tags.addTypes(nested.all()).addType(base.builderType()).build();
    }

    /** {@code public static final class Para extends WithCommon<Para> implements AnyBlock { ... }} */
    private TypeSpec builder(ElementSpec element, ClassName self) {
        TypeSpec.Builder builder = TypeSpec.classBuilder(self)
                .addJavadoc("$L\n", summaryOf(element))
                .addModifiers(PUBLIC, STATIC, FINAL)
                .addMethod(base.constructor().addStatement("super(state)").build())
                .addMethod(base.copy(self)
                        .addAnnotation(Override.class)
                        .addStatement("return new $T(state)", self)
                        .build())
                .addType(attributes(element));
        setters.addTo(builder, self, element);
        children.addTo(builder, self, element);
        String tagPattern = element.tagPattern();
        if (tagPattern != null) {
            factories.addTagCheck(builder, tagPattern);
        } else {
            factories.addBare(builder, self, element.tag());
        }
        return builder.build();
    }

    /** <code>&#64;AttributesOf("para") public static final class Attributes extends AttributeSet { ... }</code> */
    private static TypeSpec attributes(ElementSpec element) {
        return TypeSpec.classBuilder("Attributes")
                .addJavadoc("Any attributes of this element, for a component to take and spread on.\n")
                .addAnnotation(AnnotationSpec.builder(AttributesOf.class)
                        .addMember("value", "$S", element.id())
                        .build())
                .addModifiers(PUBLIC, STATIC, FINAL)
                .superclass(AttributeSet.class)
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Takes attributes by the host's names for them.\n")
                        .addModifiers(PUBLIC)
                        .addParameter(SchemaTypeNames.ANY_MAP, "attributes")
                        .addStatement("super(attributes)")
                        .build())
                .build();
    }
}
