package dev.jsx4j.factories;

import static dev.jsx4j.factories.SchemaTypeNames.STRING;
import static dev.jsx4j.factories.SchemaTypeNames.nullable;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.jsx4j.Element;
import dev.jsx4j.runtime.BuilderStateV1;
import dev.jsx4j.runtime.BuilderV1;
import dev.jsx4j.spi.AttributeSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * What all builders of a host extend.
 *
 * <pre>{@code
 * public abstract static class AbstractBuilder<_B extends AbstractBuilder<_B>> extends BuilderV1<Memo> {
 *     public final _B withAttribute(String name, Object value) { ... }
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
    final TypeName element;
    private final ClassName host;
    private final TypeName state;

    BaseBuilder(ClassName tags, ClassName host) {
        this.name = tags.nestedClass("AbstractBuilder");
        this.state = ParameterizedTypeName.get(ClassName.get(BuilderStateV1.class), host);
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
        return MethodSpec.constructorBuilder().addParameter(state, "state");
    }

    /** Returns the signature of the method by which a builder makes another of its class. */
    MethodSpec.Builder copy(TypeName self) {
        return MethodSpec.methodBuilder("_of").returns(self).addParameter(state, "state");
    }

    /** Returns the expression for a builder of a tag with no attributes and no content. */
    CodeBlock start(ClassName builder, CodeBlock tag) {
        return CodeBlock.of("new $T($T.of($T.class, $L))", builder, BuilderStateV1.class, host, tag);
    }

    TypeSpec builderType() {
        return selfTyped(name)
                .addJavadoc("An immutable element. Each method returns a new one.\n")
                .superclass(ParameterizedTypeName.get(ClassName.get(BuilderV1.class), host))
                .addMethod(constructor().addStatement("super(state)").build())
                .addMethod(copy(SELF).addModifiers(ABSTRACT).build())
                .addMethod(withAttribute())
                .addMethod(MethodSpec.methodBuilder("_set")
                        .addModifiers(FINAL)
                        .returns(SELF)
                        .addParameter(STRING, "name")
                        .addParameter(ANY_VALUE, "value")
                        .addStatement("return _of(_state.set(name, value))")
                        .build())
                .addMethod(MethodSpec.methodBuilder("_add")
                        .addModifiers(FINAL)
                        .returns(SELF)
                        .addParameter(ANY_VALUE, "content")
                        .addStatement("return _of(_state.add(content))")
                        .build())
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
}
