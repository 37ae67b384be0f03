package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.PackageMatcher;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import dev.jsx4j.Elements;
import dev.jsx4j.spi.EscapeHatch;
import java.util.Collection;
import java.util.List;

/** Reports each call of an escape hatch, and each reference to one, outside the packages that may have them. */
final class UseNoEscapeHatch extends ArchCondition<JavaClass> {
    private final List<PackageMatcher> allowed;
    private KnownHosts hosts = new KnownHosts();

    UseNoEscapeHatch(List<PackageMatcher> allowed) {
        super("use no escape hatch");
        this.allowed = allowed;
    }

    @Override
    public void init(Collection<JavaClass> classes) {
        hosts = KnownHosts.around(classes);
    }

    @Override
    public void check(JavaClass user, ConditionEvents events) {
        // Generated factories call Elements.create for every tag, and mark the raw ones themselves.
        if (hosts.isFactory(user) || allowed.stream().anyMatch(matcher -> matcher.matches(user.getPackageName()))) {
            return;
        }
        for (JavaCodeUnitAccess<?> access : user.getCodeUnitAccessesFromSelf()) {
            if (isEscapeHatch(access.getTarget())) {
                report(access, events);
            }
        }
    }

    private static void report(JavaCodeUnitAccess<?> call, ConditionEvents events) {
        List<? extends JavaAccess<?>> readers = CompiledMarkup.readersOf(call);
        if (readers.isEmpty()) {
            events.add(SimpleConditionEvent.violated(call, call.getDescription()));
        }
        for (JavaAccess<?> reader : readers) {
            events.add(SimpleConditionEvent.violated(
                    reader, CompiledMarkup.describe(reader, "markup with a raw element")));
        }
    }

    private static boolean isEscapeHatch(CodeUnitAccessTarget target) {
        if (target.getOwner().isEquivalentTo(Elements.class) && target.getName().equals("create")) {
            return true;
        }
        return target.resolveMember()
                .map(method -> method.isAnnotatedWith(EscapeHatch.class))
                .orElseGet(() -> Reflection.isEscapeHatch(target));
    }
}
