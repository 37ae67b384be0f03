package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import dev.jsx4j.spi.HostProvider;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;

/** The hosts of one analysis, by their class names. */
final class KnownHosts {
    private final Set<String> names = new TreeSet<>();
    private final Map<JavaClass, Set<String>> behind = new HashMap<>();

    /** Takes the hosts that providers offer, and those that the classes name, which need not be on the classpath. */
    static KnownHosts around(Collection<JavaClass> classes) {
        KnownHosts hosts = new KnownHosts();
        ServiceLoader.load(HostProvider.class)
                .forEach(provider -> hosts.names.add(provider.host().getName()));
        for (JavaClass type : classes) {
            hosts.names.addAll(HostTypeArguments.hostsOfSupertypes(type));
            type.getMembers().forEach(member -> hosts.names.addAll(HostTypeArguments.hostsGivenBy(member)));
        }
        return hosts;
    }

    /** Returns the host whose own code this is. Where one host's package lies in another's, the nearer wins. */
    Optional<String> owning(JavaClass type) {
        if (names.contains(type.getName())) {
            return Optional.of(type.getName());
        }
        return names.stream()
                .filter(host -> isBelow(type, packageOf(host)))
                .max(Comparator.comparingInt(host -> packageOf(host).length()));
    }

    /** Returns the hosts that a class belongs to: as part of a host's own code, or as one of its components. */
    Set<String> behind(JavaClass type) {
        return behind.computeIfAbsent(type.getBaseComponentType(), key -> {
            Set<String> hosts = new HashSet<>(HostTypeArguments.hostsOfSupertypes(key));
            owning(key).ifPresent(hosts::add);
            return hosts;
        });
    }

    /** Returns the hosts whose elements a method returns or a field holds. */
    Set<String> givenBy(AccessTarget target) {
        return target.resolveMember()
                .map(HostTypeArguments::hostsGivenBy)
                .orElseGet(() -> Reflection.hostsGivenBy(target));
    }

    /** Returns whether this is a host's generated {@code Tags}, or a class in it. */
    boolean isFactory(JavaClass type) {
        return names.stream()
                .map(host -> packageOf(host) + "Tags")
                .anyMatch(tags -> type.getName().equals(tags) || type.getName().startsWith(tags + "$"));
    }

    private static boolean isBelow(JavaClass type, String prefix) {
        return !prefix.isEmpty() && type.getName().startsWith(prefix);
    }

    /** Returns the package with its final dot. */
    private static String packageOf(String className) {
        return className.substring(0, className.lastIndexOf('.') + 1);
    }
}
