package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/** Reports each place where a class uses a host that it must not. */
final class UseNoHost extends ArchCondition<JavaClass> {
    interface Ban {
        boolean forbids(KnownHosts hosts, JavaClass user, String usedHost);
    }

    private final Ban ban;
    private KnownHosts hosts = new KnownHosts();

    UseNoHost(String description, Ban ban) {
        super("%s", description);
        this.ban = ban;
    }

    @Override
    public void init(Collection<JavaClass> classes) {
        hosts = KnownHosts.around(classes);
    }

    @Override
    public void check(JavaClass user, ConditionEvents events) {
        if (CompiledMarkup.isHolder(user)) {
            return;
        }
        // A call can be a use twice over: by its owner, and by what it returns.
        Set<String> breaches = new TreeSet<>();
        for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
            if (!CompiledMarkup.isHolder(dependency.getTargetClass())) {
                note(user, hosts.behind(dependency.getTargetClass()), dependency.getDescription(), breaches);
            }
        }
        for (JavaAccess<?> access : user.getAccessesFromSelf()) {
            String place = CompiledMarkup.isHolder(access.getTargetOwner())
                    ? CompiledMarkup.describe(access, "markup")
                    : access.getDescription();
            note(user, hosts.givenBy(access.getTarget()), place, breaches);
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
