package dev.jsx4j.cli.data;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;

/**
 * A Java type that a value is bound to, with its type variables filled in.
 *
 * @param arguments its type arguments, or for an array the type of its items
 */
record TargetType(Class<?> type, List<TargetType> arguments, boolean nullable) {
    private static final TargetType ANYTHING = new TargetType(Object.class, List.of(), true);

    static TargetType of(Class<?> type) {
        return new TargetType(type, List.of(), false);
    }

    TargetType argument(int index) {
        return index < arguments.size() ? arguments.get(index) : ANYTHING;
    }

    /** Returns the type of one of this record's components. */
    TargetType component(RecordComponent component) {
        TargetType target = resolve(component.getAnnotatedType());
        return target.orNull(isNullable(component) || isNullable(component.getAccessor()));
    }

    private TargetType resolve(AnnotatedType annotated) {
        return resolveBare(annotated).orNull(isNullable(annotated));
    }

    private TargetType resolveBare(AnnotatedType annotated) {
        if (annotated instanceof AnnotatedArrayType array) {
            TargetType item = resolve(array.getAnnotatedGenericComponentType());
            return new TargetType(item.type.arrayType(), List.of(item), false);
        } else if (annotated instanceof AnnotatedParameterizedType generic) {
            List<TargetType> resolved = Arrays.stream(generic.getAnnotatedActualTypeArguments())
                    .map(this::resolve)
                    .toList();
            return new TargetType((Class<?>) ((ParameterizedType) generic.getType()).getRawType(), resolved, false);
        } else if (annotated instanceof AnnotatedWildcardType wildcard) {
            return resolve(wildcard.getAnnotatedUpperBounds()[0]);
        } else if (annotated.getType() instanceof TypeVariable<?> variable) {
            int index = List.of(type.getTypeParameters()).indexOf(variable);
            return index >= 0 && index < arguments.size() ? arguments.get(index) : erasure(variable);
        }
        return of((Class<?>) annotated.getType());
    }

    private static TargetType erasure(TypeVariable<?> variable) {
        return variable.getBounds()[0] instanceof Class<?> bound ? of(bound) : of(Object.class);
    }

    private TargetType orNull(boolean allowed) {
        return allowed && !type.isPrimitive() ? new TargetType(type, arguments, true) : this;
    }

    private static boolean isNullable(AnnotatedElement element) {
        return Arrays.stream(element.getAnnotations())
                .map(Annotation::annotationType)
                .anyMatch(annotation -> annotation.getSimpleName().equals("Nullable"));
    }
}
