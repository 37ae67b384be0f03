package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import dev.jsx4j.spi.HostProvider;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The hosts of one analysis, by their class names. */
final class KnownHosts {
    private final Set<String> names = new TreeSet<>();
    private final Map<String, Set<String>> behind = new HashMap<>();
    private final ClassHierarchy hierarchy;

    /** Takes the hosts that providers offer, and those that the classes name, which need not be on the classpath. */
    KnownHosts(Collection<JavaClass> classes) {
        this.hierarchy = new ClassHierarchy(classes);
        if (!classes.isEmpty()) {
            ServiceLoader.load(HostProvider.class)
                    .forEach(provider -> names.add(provider.host().getName()));
        }
        classes.forEach(type -> hostsNamedIn(type.getName()).forEach(names::add));
    }

    /** Returns whether a class is a host: a known one, or one whose own members take or give its elements. */
    boolean isHost(String className) {
        return names.contains(className) || hostsNamedIn(className).anyMatch(className::equals);
    }

    /** Returns the host whose own code a class is. Where one host's package lies in another's, the nearer wins. */
    Optional<String> owning(String className) {
        if (names.contains(className)) {
            return Optional.of(className);
        }
        return names.stream()
                .filter(host -> !packageOf(host).isEmpty() && className.startsWith(packageOf(host)))
                .max(Comparator.comparingInt(host -> packageOf(host).length()));
    }

    /** Returns the hosts that a class belongs to: as part of a host's own code, or as one of its components. */
    Set<String> behind(String className) {
        return behind.computeIfAbsent(
                className,
                key -> Stream.concat(
                                hierarchy.supertypesOf(key).stream().flatMap(TypeTerm::hosts), owning(key).stream())
                        .collect(Collectors.toSet()));
    }

    /** Returns the hosts whose elements, components or code a method takes or returns, or a field holds. */
    Set<String> inSignatureOf(AccessTarget target) {
        return hierarchy
                .membersNamedBy(target)
                .flatMap(ClassOutline.Member::types)
                .flatMap(type -> Stream.concat(type.hosts(), type.classNames().flatMap(name -> behind(name).stream())))
                .collect(Collectors.toSet());
    }

    /** Returns whether a method, or one that it overrides, is marked {@link EscapeHatch}. */
    boolean isEscapeHatch(AccessTarget target) {
        return hierarchy.membersNamedBy(target).anyMatch(ClassOutline.Member::isEscapeHatch);
    }

    /** Returns whether this is a host's generated {@code Tags}, or a class in it. */
    boolean isFactory(JavaClass type) {
        return names.stream()
                .map(host -> packageOf(host) + "Tags")
                .anyMatch(tags -> type.getName().equals(tags) || type.getName().startsWith(tags + "$"));
    }

    private Stream<String> hostsNamedIn(String className) {
        return Stream.concat(
                        hierarchy.supertypesOf(className).stream(),
                        hierarchy.declaredIn(className).members().stream().flatMap(ClassOutline.Member::types))
                .flatMap(TypeTerm::hosts);
    }

    /** Returns the package with its final dot. */
    private static String packageOf(String className) {
        return className.substring(0, className.lastIndexOf('.') + 1);
    }
}
