package dev.jsx4j.archunit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.PackageMatcher;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;

/**
 * Rules for a build with several hosts. They read class files, so they see markup as well as factories, and they know
 * any host, yours too. Packages are written as ArchUnit writes them: {@code "com.acme.notify.."}.
 *
 * <p>A host's code is its class's package and those below. A class uses a host if it depends on that code, on one of
 * the host's components, or on a method or field that takes or gives its elements.
 */
public final class HostRules {
    private HostRules() {}

    /** Returns the rule that these packages use no other host than {@code host}. */
    public static ArchRule onlyHost(Class<?> host, String... packages) {
        String allowed = host.getName();
        return classes()
                .that()
                .resideInAnyPackage(atLeastOne(packages))
                .should(new UseNoHost(
                        "use no host but " + host.getSimpleName(),
                        (hosts, user, used) -> !used.equals(allowed),
                        List.of(packages),
                        host));
    }

    /** Returns the rule that these packages use no host at all. */
    public static ArchRule noHost(String... packages) {
        return classes()
                .that()
                .resideInAnyPackage(atLeastOne(packages))
                .should(new UseNoHost("use no host", (hosts, user, used) -> true, List.of(packages), null));
    }

    /** Returns the rule that no host's own code uses another host. */
    public static ArchRule hostsAreIndependent() {
        return classes()
                .should(new UseNoHost(
                        "use no other host",
                        (hosts, user, used) -> hosts.owning(user.getName())
                                .filter(own -> !own.equals(used))
                                .isPresent(),
                        List.of(),
                        null))
                .as("hosts should not depend on each other");
    }

    /**
     * Returns the rule that only these packages, or none, let text into the output unescaped: by a raw element, in
     * markup or from a factory, by {@code Trusted.of}, {@code JsonTrees.trusted} or {@code Elements.create}, or by any
     * other method that is marked {@link dev.jsx4j.spi.EscapeHatch}.
     */
    public static ArchRule escapeHatchesOnlyIn(String... packages) {
        List<PackageMatcher> allowed =
                List.of(packages).stream().map(PackageMatcher::of).toList();
        return classes()
                .should(new UseNoEscapeHatch(allowed))
                .as(
                        allowed.isEmpty()
                                ? "no class should use an escape hatch"
                                : "only classes in " + List.of(packages) + " should use an escape hatch");
    }

    private static String[] atLeastOne(String[] packages) {
        if (packages.length == 0) {
            throw new IllegalArgumentException("Name at least one package, such as \"com.acme.notify..\"");
        }
        return packages;
    }
}
