package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The compiler keeps each markup expression in a numbered constant of a class beside the template's own. Breaches name
 * the place that reads the constant: its line is the template's, and a frozen rule survives a change of numbers.
 */
final class CompiledMarkup {
    private static final Pattern HOLDER = Pattern.compile(".*\\$jsx4j\\d*");

    private CompiledMarkup() {}

    static boolean isHolder(JavaClass type) {
        return HOLDER.matcher(type.getName()).matches();
    }

    /** Returns where the constant is read that a call in a holder makes. Each constant has a line of its own. */
    static List<JavaFieldAccess> readersOf(JavaAccess<?> call) {
        if (!isHolder(call.getOriginOwner())) {
            return List.of();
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
