package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaGenericArrayType;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaParameterizedType;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.JavaWildcardType;
import dev.jsx4j.Component;
import dev.jsx4j.Element;
import dev.jsx4j.JsonTrees;
import dev.jsx4j.runtime.TemplateV1;
import dev.jsx4j.spi.Markup;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the {@code H} of {@code Element<H>} and its kin in the classes that ArchUnit has imported. */
final class HostTypeArguments {
    /** The types whose one argument is a host. */
    static final Set<String> OF_A_HOST = Stream.of(
                    Element.class, Component.class, Markup.class, JsonTrees.class, TemplateV1.class)
            .map(Class::getName)
            .collect(Collectors.toUnmodifiableSet());

    private HostTypeArguments() {}

    static Set<String> hostsOfSupertypes(JavaClass type) {
        if (!type.isFullyImported()) {
            return Reflection.hostsOfSupertypes(type);
        }
        Set<String> hosts = new HashSet<>();
        Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .forEach(supertype -> {
                    collect(supertype, hosts);
                    hosts.addAll(hostsOfSupertypes(supertype.toErasure()));
                });
        return hosts;
    }

    static Set<String> hostsGivenBy(JavaMember member) {
        Set<String> hosts = new HashSet<>();
        if (member instanceof JavaMethod method) {
            collect(method.getReturnType(), hosts);
        } else if (member instanceof JavaField field) {
            collect(field.getType(), hosts);
        }
        return hosts;
    }

    private static void collect(JavaType type, Set<String> hosts) {
        if (type instanceof JavaParameterizedType generic) {
            for (JavaType argument : generic.getActualTypeArguments()) {
                if (argument instanceof JavaClass host
                        && OF_A_HOST.contains(generic.toErasure().getName())
                        && !host.isEquivalentTo(Object.class)) {
                    hosts.add(host.getName());
                }
                collect(argument, hosts);
            }
        } else if (type instanceof JavaWildcardType wildcard) {
            wildcard.getUpperBounds().forEach(bound -> collect(bound, hosts));
        } else if (type instanceof JavaGenericArrayType array) {
            collect(array.getComponentType(), hosts);
        }
    }
}
