package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaMethod;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds the template line behind compiled markup. The compiler keeps each markup expression in a numbered constant of a
 * holder class, such as {@code Page$jsx4j}. A breach is reported where that constant is read: the line there is the
 * template's, and a frozen ArchUnit rule is not upset when the constants are renumbered.
 */
final class CompiledMarkup {
    private static final Pattern HOLDER = Pattern.compile(".*\\$jsx4j\\d*");

    private CompiledMarkup() {}

    static boolean isHolder(JavaClass type) {
        return HOLDER.matcher(type.getName()).matches();
    }

    /**
     * Given the call that makes a holder's constant, returns the uses of that constant. The compiler makes each in a
     * method of its own. The first release made them in the static initialiser, each on a line of its own.
     */
    static List<? extends JavaAccess<?>> readersOf(JavaAccess<?> call) {
        if (!isHolder(call.getOriginOwner())) {
            return List.of();
        } else if (call.getOrigin() instanceof JavaMethod accessor) {
            return accessor.getCallsOfSelf().stream()
                    .filter(use -> !isHolder(use.getOriginOwner()))
                    .toList();
        }
        return call.getOrigin().getFieldAccesses().stream()
                .filter(assignment -> assignment.getLineNumber() == call.getLineNumber())
                .flatMap(assignment -> assignment.getTarget().resolveMember().stream())
                .flatMap(constant -> constant.getAccessesToSelf().stream())
                .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.GET)
                .toList();
    }

    static String describe(JavaAccess<?> reader, String markup) {
        return reader.getOrigin().getDescription() + " has " + markup + " in " + reader.getSourceCodeLocation();
    }
}
