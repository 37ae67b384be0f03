package dev.jsx4j.compiler.infer;

import dev.jsx4j.Holds;
import dev.jsx4j.compiler.check.Nullness;
import dev.jsx4j.compiler.check.StaticTypes;
import dev.jsx4j.compiler.check.StaticTypes.Kind;
import dev.jsx4j.compiler.summary.Summary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the model that a {@link Holds} annotation declares for a variable or a method, its own or an inherited one. */
final class HoldsLookup {
    private final StaticTypes types;
    private final SourceKeys keys;
    private final Map<Element, Optional<Summary.Model>> models = new HashMap<>();
    private final Map<ExecutableElement, List<ExecutableElement>> overridden = new HashMap<>();

    HoldsLookup(StaticTypes types, SourceKeys keys) {
        this.types = types;
        this.keys = keys;
    }

    /** Returns the annotation that stands on the symbol itself. */
    static @Nullable AnnotationMirror annotationOn(Element symbol) {
        for (AnnotationMirror annotation : symbol.getAnnotationMirrors()) {
            if (StaticTypes.nameOf(annotation.getAnnotationType()).equals(Holds.class.getName())) {
                return annotation;
            }
        }
        return null;
    }

    /** Returns the type of a variable, or of a method's result. */
    static TypeMirror typeOf(Element symbol) {
        return symbol instanceof ExecutableElement method ? method.getReturnType() : symbol.asType();
    }

    /** Returns whether a variable or a method's result is declared {@code Optional} or {@code Nullable}. */
    static boolean mayBeNull(Element symbol) {
        return StaticTypes.nameOf(typeOf(symbol)).equals("java.util.Optional")
                || Nullness.isMarkedNullable(symbol)
                || Nullness.isMarkedNullable(typeOf(symbol));
    }

    /** Returns the model of a field, a parameter or a method's result. */
    Summary.@Nullable Model modelOf(Element symbol) {
        Optional<Summary.Model> model = models.get(symbol);
        if (model == null) {
            model = !keys.mayHoldElements(typeOf(symbol))
                    ? Optional.empty()
                    : Stream.concat(Stream.of(symbol), relativesOf(symbol))
                            .map(this::ownModelOf)
                            .filter(Objects::nonNull)
                            .findFirst();
            models.put(symbol, model);
        }
        return model.orElse(null);
    }

    /** Returns the model in the symbol's own annotation. */
    Summary.@Nullable Model ownModelOf(Element symbol) {
        AnnotationMirror annotation = annotationOn(symbol);
        if (annotation == null) {
            return null;
        }
        TypeMirror item = keys.itemOf(typeOf(symbol));
        String host = types.kindOf(item) == Kind.ELEMENT ? StaticTypes.nameOf(types.contentOf(item)) : "";
        for (AnnotationValue value : annotation.getElementValues().values()) {
            // javac gives this string for a value that it could not resolve.
            if (value.getValue() instanceof String expression && !expression.equals("<error>")) {
                return new Summary.Model(expression, host.equals("java.lang.Object") ? "" : host, mayBeNull(symbol));
            }
        }
        return null;
    }

    /** Returns the method with a model that a lambda or method reference of this type implements. */
    @Nullable
    ExecutableElement functionOf(@Nullable TypeMirror type) {
        if (type == null
                || type.getKind() != TypeKind.DECLARED
                || StaticTypes.nameOf(type).startsWith("java.")) {
            return null;
        }
        TypeElement function = (TypeElement) ((DeclaredType) type).asElement();
        return ElementFilter.methodsIn(types.elements.getAllMembers(function)).stream()
                .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT) && modelOf(method) != null)
                .findFirst()
                .orElse(null);
    }

    /** Returns the symbols whose model also holds for this one: its record component, and what it overrides. */
    private Stream<? extends Element> relativesOf(Element symbol) {
        if (symbol instanceof ExecutableElement method) {
            return Stream.concat(Stream.ofNullable(SourceKeys.componentOf(method)), overriddenBy(method).stream());
        } else if (symbol.getKind() == ElementKind.FIELD) {
            return Stream.ofNullable(SourceKeys.componentOf(symbol));
        } else if (symbol.getEnclosingElement() instanceof ExecutableElement method
                && method.getParameters().contains(symbol)) {
            int index = method.getParameters().indexOf(symbol);
            return keys.isCanonical(method)
                    ? Stream.of(SourceKeys.ownerOf(method).getRecordComponents().get(index))
                    : overriddenBy(method).stream()
                            .map(other -> other.getParameters().get(index));
        }
        return Stream.empty();
    }

    private List<ExecutableElement> overriddenBy(ExecutableElement method) {
        TypeElement owner = SourceKeys.ownerOf(method);
        if (SourceKeys.isStatic(method) || method.getKind() != ElementKind.METHOD) {
            return List.of();
        }
        return overridden.computeIfAbsent(method, key -> {
            List<ExecutableElement> found = new ArrayList<>();
            Deque<TypeElement> pending = new ArrayDeque<>(SourceKeys.supertypesOf(owner));
            Set<TypeElement> seen = new HashSet<>();
            while (!pending.isEmpty()) {
                TypeElement parent = pending.removeFirst();
                if (seen.add(parent) && !parent.getQualifiedName().toString().startsWith("java.")) {
                    ElementFilter.methodsIn(parent.getEnclosedElements()).stream()
                            .filter(other -> types.elements.overrides(method, other, owner))
                            .forEach(found::add);
                    pending.addAll(SourceKeys.supertypesOf(parent));
                }
            }
            return found;
        });
    }
}
