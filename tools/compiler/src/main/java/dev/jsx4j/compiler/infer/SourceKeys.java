package dev.jsx4j.compiler.infer;

import dev.jsx4j.compiler.check.MethodComponents;
import dev.jsx4j.compiler.check.StaticTypes;
import dev.jsx4j.compiler.check.StaticTypes.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Decides which methods and fields are sources of elements, and names them alike in source code and in jars. */
final class SourceKeys {
    private static final String COMPONENT = "dev.jsx4j.Component";
    private static final String SUPPLIER = "java.util.function.Supplier";
    private static final String FUNCTION = "java.util.function.Function";

    /** How many levels of lists and optionals are unwrapped. {@code Node implements Iterable<Node>} has no last one. */
    private static final int MAX_NESTING = 8;

    private final StaticTypes types;
    private final Map<TypeElement, String> renderKeys = new HashMap<>();

    SourceKeys(StaticTypes types) {
        this.types = types;
    }

    static boolean isStatic(Element member) {
        return member.getModifiers().contains(Modifier.STATIC);
    }

    static TypeElement ownerOf(Element member) {
        Element owner = Objects.requireNonNull(member.getEnclosingElement());
        return owner instanceof TypeElement type ? type : ownerOf(owner);
    }

    /** Returns whether every call of a method runs this very body. */
    static boolean isFinal(ExecutableElement method) {
        return isStatic(method)
                || method.getModifiers().contains(Modifier.PRIVATE)
                || method.getModifiers().contains(Modifier.FINAL)
                || ownerOf(method).getModifiers().contains(Modifier.FINAL);
    }

    /** Returns the component of a record that a field, an accessor or a constructor's parameter is named for. */
    static @Nullable RecordComponentElement componentOf(Element member) {
        if (isStatic(member)
                || (member instanceof ExecutableElement method
                        && !method.getParameters().isEmpty())) {
            return null;
        }
        for (RecordComponentElement component : ownerOf(member).getRecordComponents()) {
            if (component.getSimpleName().equals(member.getSimpleName())) {
                return component;
            }
        }
        return null;
    }

    /** Returns whether a constructor takes exactly the components of its record. */
    boolean isCanonical(ExecutableElement constructor) {
        TypeElement owner = ownerOf(constructor);
        return constructor.getKind() == ElementKind.CONSTRUCTOR
                && owner.getKind() == ElementKind.RECORD
                && erasures(constructor.getParameters()).equals(erasures(owner.getRecordComponents()));
    }

    /** Returns what summaries call a parameter: its attribute if the method can be a tag, and otherwise {@code #0}. */
    String parameterName(ExecutableElement method, int index) {
        List<String> attributes =
                MethodComponents.isComponent(method, types) ? MethodComponents.attributeNames(method) : null;
        return attributes == null ? "#" + index : attributes.get(index);
    }

    /** Returns what a type comes down to without its lists, optionals, suppliers and functions. */
    TypeMirror itemOf(TypeMirror type) {
        TypeMirror item = type;
        for (int nesting = 0; nesting < MAX_NESTING; nesting++) {
            Kind kind = types.kindOf(item);
            if (kind == Kind.OPTIONAL || kind == Kind.SEQUENCE) {
                item = types.contentOf(item);
            } else if (kind == Kind.OTHER && types.is(item, SUPPLIER)) {
                item = types.argumentOf(item, SUPPLIER, 0);
            } else if (kind == Kind.OTHER && types.is(item, FUNCTION)) {
                item = types.argumentOf(item, FUNCTION, 1);
            } else {
                break;
            }
        }
        return item;
    }

    /** Returns whether a value of this type can be an element, or hold some. */
    boolean mayHoldElements(@Nullable TypeMirror type) {
        if (type == null || type.getKind().isPrimitive()) {
            return false;
        }
        TypeMirror item = types.upperBound(itemOf(type));
        return types.kindOf(item) == Kind.ELEMENT || StaticTypes.nameOf(item).equals("java.lang.Object");
    }

    /** Returns whether a method is the {@code render} of a component. */
    boolean isRender(ExecutableElement method) {
        return method.getSimpleName().contentEquals("render")
                && method.getParameters().isEmpty()
                && !isStatic(method)
                && types.is(ownerOf(method).asType(), COMPONENT);
    }

    /** Returns the key of the {@code render} that objects of exactly this class run, or empty if there is none. */
    String renderKeyOf(TypeElement type) {
        return renderKeys.computeIfAbsent(type, key -> {
            ExecutableElement render = types.is(type.asType(), COMPONENT) ? implementation(type, "render") : null;
            ExecutableElement toMarkup = render == null ? null : implementation(type, "toMarkup");
            // A component with a toMarkup of its own need not call render at all.
            return render != null
                            && toMarkup != null
                            && ownerOf(toMarkup).getQualifiedName().contentEquals(COMPONENT)
                    ? keyOf(render)
                    : "";
        });
    }

    /** Returns a key such as {@code com.acme.Page#$Card.row(int)}, or empty for a member of the JDK or of jsx4j. */
    String keyOf(Element member) {
        String signature =
                member instanceof ExecutableElement method ? "(" + erasures(method.getParameters()) + ")" : "";
        return keyIn(ownerOf(member), member.getSimpleName() + signature);
    }

    /** Returns the key for a name in a class. */
    String keyIn(TypeElement owner, String name) {
        TypeElement top = owner;
        while (top.getNestingKind() != NestingKind.TOP_LEVEL) {
            top = ownerOf(top);
        }
        String topName = top.getQualifiedName().toString();
        String binaryName = types.elements.getBinaryName(owner).toString();
        return topName.startsWith("java.")
                        || topName.startsWith("dev.jsx4j.runtime.")
                        || !binaryName.startsWith(topName)
                ? ""
                : topName + "#" + binaryName.substring(topName.length()) + "." + name;
    }

    /** Returns the method with no parameters that a class runs for a name: a class's before an interface's. */
    private @Nullable ExecutableElement implementation(TypeElement type, String name) {
        Deque<TypeElement> pending = new ArrayDeque<>(List.of(type));
        Set<TypeElement> seen = new HashSet<>();
        ExecutableElement inherited = null;
        while (!pending.isEmpty()) {
            TypeElement next = pending.removeFirst();
            for (ExecutableElement method : ElementFilter.methodsIn(next.getEnclosedElements())) {
                if (!method.getSimpleName().contentEquals(name)
                        || !method.getParameters().isEmpty()
                        || method.getModifiers().contains(Modifier.ABSTRACT)) {
                    continue;
                }
                if (!next.getKind().isInterface()) {
                    return method;
                } else if (inherited == null || types.elements.overrides(method, inherited, next)) {
                    inherited = method;
                }
            }
            supertypesOf(next).stream().filter(seen::add).forEach(pending::add);
        }
        return inherited;
    }

    /** Returns the class and the interfaces that a class directly extends. */
    static List<TypeElement> supertypesOf(TypeElement type) {
        return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .filter(parent -> parent.getKind() == TypeKind.DECLARED)
                .map(parent -> (TypeElement) ((DeclaredType) parent).asElement())
                .toList();
    }

    private String erasures(List<? extends Element> variables) {
        return variables.stream()
                .map(variable -> nameOf(types.types.erasure(variable.asType())))
                .collect(Collectors.joining(","));
    }

    /** Names a type without its annotations, which javac shows for source code only. */
    private static String nameOf(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> nameOf(((ArrayType) type).getComponentType()) + "[]";
            case DECLARED -> StaticTypes.nameOf(type);
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }
}
