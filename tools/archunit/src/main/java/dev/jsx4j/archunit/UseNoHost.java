package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.PackageMatcher;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reports each place where a class uses a host that it must not. */
final class UseNoHost extends ArchCondition<JavaClass> {
    interface Ban {
        boolean forbids(KnownHosts hosts, JavaClass user, String usedHost);
    }

    private final Ban ban;
    private final List<String> packages;
    private final @Nullable Class<?> allowedHost;
    private KnownHosts hosts = new KnownHosts(List.of());
    private Collection<JavaClass> checked = List.of();

    /** Makes the condition. The packages and the host that its rule names are given so that a wrong one can be reported. */
    UseNoHost(String description, Ban ban, List<String> packages, @Nullable Class<?> allowedHost) {
        super("%s", description);
        this.ban = ban;
        this.packages = packages;
        this.allowedHost = allowedHost;
    }

    @Override
    public void init(Collection<JavaClass> classes) {
        hosts = new KnownHosts(classes);
        checked = classes;
    }

    @Override
    public void finish(ConditionEvents events) {
        // A rule with no classes at all is ArchUnit's to report, since a user may have allowed that.
        if (checked.isEmpty()) {
            return;
        }
        for (String name : packages) {
            PackageMatcher matcher = PackageMatcher.of(name);
            if (checked.stream().noneMatch(type -> matcher.matches(type.getPackageName()))) {
                events.add(SimpleConditionEvent.violated(
                        name, "The package '" + name + "' matches no class. Is it misspelt?"));
            }
        }
        if (allowedHost != null && !hosts.isHost(allowedHost.getName())) {
            events.add(SimpleConditionEvent.violated(
                    allowedHost,
                    allowedHost.getName() + " is not a host. Name the class that is the H of Element<H>."));
        }
    }

    @Override
    public void check(JavaClass user, ConditionEvents events) {
        if (CompiledMarkup.isHolder(user)) {
            return;
        }
        // A call can be a use twice over: by its owner, and by what it returns.
        Set<String> breaches = new TreeSet<>();
        Set<String> reported = new HashSet<>();
        for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
            String used = dependency.getTargetClass().getBaseComponentType().getName();
            reported.add(used);
            if (!CompiledMarkup.isHolder(dependency.getTargetClass())) {
                note(user, hosts.behind(used), dependency.getDescription(), breaches);
            }
        }
        for (JavaAccess<?> access : user.getAccessesFromSelf()) {
            String place = CompiledMarkup.isHolder(access.getTargetOwner())
                    ? CompiledMarkup.describe(access, "markup")
                    : access.getDescription();
            note(user, hosts.inSignatureOf(access.getTarget()), place, breaches);
        }
        for (TypesInCode.Mention mention : TypesInCode.of(user)) {
            if (!reported.contains(mention.className()) && !mention.className().equals(user.getName())) {
                note(user, hosts.behind(mention.className()), mention.description(), breaches);
            }
        }
        breaches.forEach(breach -> events.add(SimpleConditionEvent.violated(user, breach)));
    }

    private void note(JavaClass user, Set<String> used, String place, Set<String> breaches) {
        for (String host : used) {
            if (ban.forbids(hosts, user, host)) {
                breaches.add("Uses the host " + host + ": " + place);
            }
        }
    }
}
