package dev.jsx4j.factories;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.jsx4j.Trusted;
import dev.jsx4j.tooling.ContentSpec;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Says in types which element may stand in which. A parent takes its own interface, and whatever its content model
 * mentions is a subtype of that.
 *
 * <pre>{@code
 * public interface MemoChild extends Element<Memo> {}     // "content": "heading? @block*"
 * public interface AnyBlock extends MemoChild {}
 * public static final class Heading ... implements MemoChild
 * public static final class Para ... implements AnyBlock
 * }</pre>
 */
final class ChildInterfaces {
    private final TypeName element;
    private final Map<ElementSpec, ClassName> childTypes = new LinkedHashMap<>();
    private final Map<String, ClassName> categoryTypes = new LinkedHashMap<>();
    private final Map<String, List<ClassName>> childTypesBySelector = new LinkedHashMap<>();

    ChildInterfaces(Vocabulary schema, TypeName element, NestedTypes nested) {
        this.element = element;
        boolean someStandAnywhere = schema.elements().stream().anyMatch(ElementSpec::standsAnywhere);
        for (ElementSpec parent : schema.elements()) {
            Set<String> selectors = parent.content().selectors();
            if (namesElements(selectors) || (someStandAnywhere && !selectors.isEmpty())) {
                declareChildType(parent, selectors, nested);
            }
        }
        schema.elements().stream()
                .flatMap(member -> member.categories().stream())
                .distinct()
                .forEach(category -> declareCategory(category, nested));
    }

    /**
     * Makes an element's builder implement the interface of each parent that takes it, and adds its {@code with}
     * methods.
     */
    void addTo(TypeSpec.Builder builder, ClassName self, ElementSpec definition) {
        builder.addSuperinterfaces(
                definition.categories().stream().map(categoryTypes::get).toList());
        builder.addSuperinterfaces(definition.standsAnywhere() ? childTypes.values() : placesOf(definition.id()));
        ClassName child = childTypes.get(definition);
        if (child != null) {
            TypeName several =
                    ParameterizedTypeName.get(ClassName.get(Iterable.class), WildcardTypeName.subtypeOf(child));
            builder.addMethod(adder("with", self, ArrayTypeName.of(SchemaTypeNames.nullable(child)), "Adds children.")
                    .varargs()
                    .build());
            builder.addMethod(adder("with", self, several, "Adds children.").build());
        }
        Set<String> selectors = definition.content().selectors();
        boolean takesText = selectors.contains(ContentSpec.TEXT);
        if (takesText) {
            TypeName text =
                    SchemaTypeNames.nullable(ClassName.get(definition.trustedOnly() ? Trusted.class : String.class));
            builder.addMethod(adder("with", self, text, "Adds text.").build());
        }
        if (namesElements(selectors) || (takesText && !definition.trustedOnly())) {
            String doc = "Adds markup, a component or a fragment, which is checked when it is rendered.";
            builder.addMethod(adder("withAny", self, SchemaTypeNames.nullable(element), doc)
                    .build());
        }
    }

    private void declareChildType(ElementSpec parent, Set<String> selectors, NestedTypes nested) {
        ClassName name = nested.name(parent.id() + "-child");
        childTypes.put(parent, name);
        for (String selector : selectors) {
            childTypesBySelector
                    .computeIfAbsent(selector, key -> new ArrayList<>())
                    .add(name);
        }
        nested.add(marker(name, "An element that may stand in " + Javadoc.code(parent.id()) + ".", List.of()));
    }

    private void declareCategory(String category, NestedTypes nested) {
        ClassName name = nested.name("any-" + category);
        categoryTypes.put(category, name);
        nested.add(
                marker(name, "An element of the category " + Javadoc.code(category) + ".", placesOf("@" + category)));
    }

    private TypeSpec marker(ClassName name, String doc, List<ClassName> supertypes) {
        return TypeSpec.interfaceBuilder(name)
                .addJavadoc("$L\n", doc)
                .addModifiers(PUBLIC)
                .addSuperinterfaces(supertypes.isEmpty() ? List.of(element) : supertypes)
                .build();
    }

    private List<ClassName> placesOf(String selector) {
        return childTypesBySelector.getOrDefault(selector, List.of());
    }

    private static boolean namesElements(Set<String> selectors) {
        return !Set.of(ContentSpec.TEXT).containsAll(selectors);
    }

    private static MethodSpec.Builder adder(String name, ClassName self, TypeName content, String doc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", doc)
                .addModifiers(PUBLIC)
                .returns(self)
                .addParameter(content, "content")
                .addStatement("return _add(content)");
    }
}
