package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.JavaGenericArrayType;
import com.tngtech.archunit.core.domain.JavaParameterizedType;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.JavaTypeVariable;
import com.tngtech.archunit.core.domain.JavaWildcardType;
import dev.jsx4j.Component;
import dev.jsx4j.Element;
import dev.jsx4j.JsonTrees;
import dev.jsx4j.runtime.TemplateV1;
import dev.jsx4j.spi.Markup;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A generic type, reduced to what finding hosts needs. An array counts as its component type, and a wildcard as a
 * nameless type whose arguments are its bounds.
 *
 * @param name a class's binary name, or a type variable's name after an apostrophe, as in {@code 'H}
 */
record TypeTerm(String name, List<TypeTerm> arguments) {
    /** The types whose one argument is a host. */
    private static final Set<String> OF_A_HOST = Stream.of(
                    Element.class, Component.class, Markup.class, JsonTrees.class, TemplateV1.class)
            .map(Class::getName)
            .collect(Collectors.toUnmodifiableSet());

    static TypeTerm of(JavaType type) {
        if (type instanceof JavaParameterizedType generic) {
            return term(
                    generic.toErasure().getName(),
                    generic.getActualTypeArguments().stream().map(TypeTerm::of));
        } else if (type instanceof JavaWildcardType wildcard) {
            return term(
                    "",
                    Stream.concat(wildcard.getUpperBounds().stream(), wildcard.getLowerBounds().stream())
                            .map(TypeTerm::of));
        } else if (type instanceof JavaGenericArrayType array) {
            return of(array.getComponentType());
        }
        return type instanceof JavaTypeVariable<?>
                ? variable(type.getName())
                : term(type.toErasure().getBaseComponentType().getName(), Stream.empty());
    }

    static TypeTerm of(Type type) {
        if (type instanceof ParameterizedType generic) {
            return term(
                    generic.getRawType().getTypeName(),
                    Arrays.stream(generic.getActualTypeArguments()).map(TypeTerm::of));
        } else if (type instanceof WildcardType wildcard) {
            return term(
                    "",
                    Stream.of(wildcard.getUpperBounds(), wildcard.getLowerBounds())
                            .flatMap(Arrays::stream)
                            .map(TypeTerm::of));
        } else if (type instanceof GenericArrayType array) {
            return of(array.getGenericComponentType());
        } else if (type instanceof Class<?> plain) {
            return plain.isArray() ? of(plain.getComponentType()) : term(plain.getName(), Stream.empty());
        }
        return variable(((TypeVariable<?>) type).getName());
    }

    static TypeTerm variable(String name) {
        return new TypeTerm("'" + name, List.of());
    }

    boolean isVariable() {
        return name.startsWith("'");
    }

    /** Returns this type with the variables that have a value replaced by it. */
    TypeTerm with(Map<TypeTerm, TypeTerm> values) {
        return isVariable()
                ? values.getOrDefault(this, this)
                : term(name, arguments.stream().map(each -> each.with(values)));
    }

    /** Returns the classes that stand in this type, at any depth. */
    Stream<String> classNames() {
        Stream<String> own = isVariable() || name.isEmpty() ? Stream.empty() : Stream.of(name);
        return Stream.concat(own, arguments.stream().flatMap(TypeTerm::classNames));
    }

    /** Returns the {@code H} of each {@code Element<H>} and its kin in this type. */
    Stream<String> hosts() {
        return OF_A_HOST.contains(name)
                ? arguments.stream().flatMap(TypeTerm::classNames).filter(host -> !host.equals(Object.class.getName()))
                : arguments.stream().flatMap(TypeTerm::hosts);
    }

    private static TypeTerm term(String name, Stream<TypeTerm> arguments) {
        return new TypeTerm(name, arguments.toList());
    }
}
