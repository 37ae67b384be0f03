package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.PackageMatcher;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import dev.jsx4j.Elements;
import java.util.Collection;
import java.util.List;

/** Reports each call of an escape hatch, and each reference to one, outside the packages that may have them. */
final class UseNoEscapeHatch extends ArchCondition<JavaClass> {
    private final List<PackageMatcher> allowed;
    private KnownHosts hosts = new KnownHosts(List.of());

    UseNoEscapeHatch(List<PackageMatcher> allowed) {
        super("use no escape hatch");
        this.allowed = allowed;
    }

    @Override
    public void init(Collection<JavaClass> classes) {
        hosts = new KnownHosts(classes);
    }

    @Override
    public void check(JavaClass user, ConditionEvents events) {
        // Generated factories call Elements.create for every tag, and mark the raw ones themselves.
        if (hosts.isFactory(user) || allowed.stream().anyMatch(matcher -> matcher.matches(user.getPackageName()))) {
            return;
        }
        for (JavaCodeUnitAccess<?> access : user.getCodeUnitAccessesFromSelf()) {
            // javac's bridge from write(Object) to write(String) is no use that anyone wrote.
            if (isEscapeHatch(access.getTarget())
                    && !access.getOrigin().getModifiers().contains(JavaModifier.BRIDGE)) {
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

    private boolean isEscapeHatch(CodeUnitAccessTarget target) {
        if (target.getOwner().isEquivalentTo(Elements.class) && target.getName().equals("create")) {
            return true;
        }
        return hosts.isEscapeHatch(target);
    }
}
