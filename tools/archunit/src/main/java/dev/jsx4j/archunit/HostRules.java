package dev.jsx4j.archunit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.PackageMatcher;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;

/**
 * ArchUnit rules that limit which packages use which hosts, and which may write unescaped output.
 *
 * <pre>{@code
 * JavaClasses classes = new ClassFileImporter().importPackages("com.acme");
 *
 * HostRules.onlyHost(Memo.class, "com.acme.notify..").check(classes);
 * HostRules.noHost("com.acme.orders..").check(classes);
 * HostRules.escapeHatchesOnlyIn("com.acme.legacy..").check(classes);
 * }</pre>
 *
 * <p>The rules read class files, so they see markup as well as typed factories, and they work for any host. Packages
 * are written as ArchUnit writes them.
 *
 * <p>A class <em>uses</em> a host if it has markup for that host, or depends on any of these: the package of the host's
 * class or a package below it, one of the host's components, or a method or field that takes or gives the host's
 * elements.
 */
public final class HostRules {
    private HostRules() {}

    /**
     * Returns the rule that these packages use no host but {@code host}. It also fails if one of the packages matches
     * no class.
     */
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

    /**
     * Returns the rule that these packages use no host at all. It also fails if one of the packages matches no class.
     */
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
     * Returns the rule that only these packages use an escape hatch. With no packages, no class may use one.
     *
     * <p>The escape hatches are a host's raw elements, in markup or from a factory; {@code Trusted.of},
     * {@code JsonTrees.trusted} and {@code Elements.create}; and any other method that is marked
     * {@link dev.jsx4j.spi.EscapeHatch}.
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
