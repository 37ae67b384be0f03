package dev.jsx4j.factories;

import static dev.jsx4j.factories.SchemaTypeNames.STRING;
import static dev.jsx4j.factories.SchemaTypeNames.nullable;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.spi.AttributeSet;
import dev.jsx4j.spi.Markup;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What all builders of a host extend. A builder is a chain of steps that ends at its tag, so a call copies nothing.
 *
 * <pre>{@code
 * public abstract static class AbstractBuilder<_B extends AbstractBuilder<_B>> implements Element<Memo> {
 *     public final _B withAttribute(String name, Object value) { ... }
 *     public final Markup<Memo> toMarkup() { ... }
 * }
 * }</pre>
 */
final class BaseBuilder {
    /** The methods whose names no attribute may have. */
    static final List<String> METHODS = List.of("with", "withAny", "withAttribute", "toMarkup");

    /**
     * The type variable for a builder's own class. It starts with an underscore and a letter, as do the builders'
     * hidden methods, because no name made from a schema does.
     */
    static final TypeVariableName SELF = TypeVariableName.get("_B");

    private static final TypeName ANY_VALUE = nullable(ClassName.OBJECT);

    final ClassName name;
    final ClassName step;
    final TypeName element;
    private final ClassName host;

    BaseBuilder(ClassName tags, ClassName host) {
        this.name = tags.nestedClass("AbstractBuilder");
        this.step = tags.nestedClass("BuilderStep");
        this.element = ParameterizedTypeName.get(ClassName.get(Element.class), host);
        this.host = host;
    }

    /** Starts an abstract builder. It is public, or javac would repeat its methods in each subclass. */
    TypeSpec.Builder selfTyped(ClassName type) {
        return TypeSpec.classBuilder(type)
                .addModifiers(PUBLIC, ABSTRACT, STATIC)
                .addTypeVariable(SELF.withBounds(ParameterizedTypeName.get(name, SELF)));
    }

    MethodSpec.Builder constructor() {
        return MethodSpec.constructorBuilder().addParameter(step, "last");
    }

    /** Returns the signature of the method by which a builder makes another of its class. */
    MethodSpec.Builder copy(TypeName self) {
        return MethodSpec.methodBuilder("_endingIn").returns(self).addParameter(step, "last");
    }

    TypeSpec stepType() {
        return TypeSpec.recordBuilder(step)
                .addJavadoc("The first step names the tag. A later one names an attribute, or else adds content.\n")
                .recordConstructor(MethodSpec.constructorBuilder()
                        .addParameter(nullable(step), "previous")
                        .addParameter(nullable(STRING), "name")
                        .addParameter(ANY_VALUE, "value")
                        .build())
                .build();
    }

    TypeSpec builderType() {
        return selfTyped(name)
                .addJavadoc("An immutable element. Each method returns a new one.\n")
                .addSuperinterface(element)
                .addField(step, "last", PRIVATE, FINAL)
                .addMethod(constructor().addStatement("this.last = last").build())
                .addMethod(copy(SELF).addModifiers(ABSTRACT).build())
                .addMethod(withAttribute())
                .addMethod(MethodSpec.methodBuilder("_set")
                        .addModifiers(FINAL)
                        .returns(SELF)
                        .addParameter(nullable(STRING), "name")
                        .addParameter(ANY_VALUE, "value")
                        .addStatement("return _endingIn(new $T(last, name, value))", step)
                        .build())
                .addMethod(MethodSpec.methodBuilder("_add")
                        .addModifiers(FINAL)
                        .returns(SELF)
                        .addParameter(ANY_VALUE, "content")
                        .addComment("A fragment reads collections and expands components now, and once.")
                        .addStatement(
                                "return _set(null, content instanceof $T ? content : $T.fragment(content))",
                                STRING,
                                Elements.class)
                        .build())
                .addMethod(toMarkup())
                .addMethod(MethodSpec.methodBuilder("toString")
                        .addJavadoc("Returns its markup, for debuggers and failed assertions.\n")
                        .addAnnotation(Override.class)
                        .addModifiers(PUBLIC, FINAL)
                        .returns(STRING)
                        .addStatement("return toMarkup().toString()")
                        .build())
                .addMethod(attributes())
                .build();
    }

    private MethodSpec withAttribute() {
        return MethodSpec.methodBuilder("withAttribute")
                .addJavadoc("""
                        Sets an attribute by the host's name for it: one of an open family, or one that an extension
                        adds. The name and the value are checked when the element is rendered.
                        """)
                .addModifiers(PUBLIC, FINAL)
                .returns(SELF)
                .addParameter(STRING, "name")
                .addParameter(ANY_VALUE, "value")
                .addStatement("$T.requireNonNull(name, $S)", Objects.class, "name")
                .addComment("An attribute set copies whatever could change later.")
                .addStatement(
                        "var copy = new $T($T.singletonMap(name, value)) {}", AttributeSet.class, Collections.class)
                .addStatement("return _set(name, copy.asMap().get(name))")
                .build();
    }

    private MethodSpec toMarkup() {
        return MethodSpec.methodBuilder("toMarkup")
                .addAnnotation(Override.class)
                .addModifiers(PUBLIC, FINAL)
                .returns(ParameterizedTypeName.get(ClassName.get(Markup.class), host))
                .addStatement("var first = last")
                .addStatement("int attributeCount = 0")
                .addStatement("int contentCount = 0")
                .beginControlFlow("for (; first.previous() != null; first = first.previous())")
                .addStatement("attributeCount += first.name() != null ? 1 : 0")
                .addStatement("contentCount += first.name() == null ? 1 : 0")
                .endControlFlow()
                .addStatement("var settings = new $T[attributeCount]", step)
                .addStatement("var content = new $T[contentCount]", Object.class)
                .beginControlFlow("for (var step = last; step.previous() != null; step = step.previous())")
                .beginControlFlow("if (step.name() == null)")
                .addStatement("content[--contentCount] = step.value()")
                .nextControlFlow("else")
                .addStatement("settings[--attributeCount] = step")
                .endControlFlow()
                .endControlFlow()
                .addStatement(
                        "return $T.create($T.class, first.name(), _attributes(settings), content).toMarkup()",
                        Elements.class,
                        host)
                .build();
    }

    private MethodSpec attributes() {
        return MethodSpec.methodBuilder("_attributes")
                .addModifiers(PRIVATE, STATIC)
                .returns(ParameterizedTypeName.get(ClassName.get(Map.class), STRING, ANY_VALUE))
                .addParameter(ArrayTypeName.of(step), "settings")
                .beginControlFlow("if (settings.length == 0)")
                .addStatement("return $T.emptyMap()", Collections.class)
                .endControlFlow()
                .addStatement(
                        "var attributes = new $T<$T, $T>(2 * settings.length)", LinkedHashMap.class, STRING, ANY_VALUE)
                .beginControlFlow("for (var setting : settings)")
                .addStatement("attributes.put(setting.name(), setting.value())")
                .endControlFlow()
                .addStatement("return attributes")
                .build();
    }
}
