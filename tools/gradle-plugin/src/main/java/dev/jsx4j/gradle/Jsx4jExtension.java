package dev.jsx4j.gradle;

import org.gradle.api.model.ObjectFactory;
import org.gradle.api.provider.Property;

/**
 * The block {@code jsx4j} of a build script.
 *
 * <pre>
 * jsx4j {
 *     strict = true
 * }
 * </pre>
 */
public class Jsx4jExtension {
    private final Property<Boolean> strict;
    private final Property<Boolean> leaveJavaErrorsToJavac;

    /** Gradle calls this. */
    public Jsx4jExtension(ObjectFactory objects) {
        strict = objects.property(Boolean.class);
        strict.set(false);
        leaveJavaErrorsToJavac = objects.property(Boolean.class);
        leaveJavaErrorsToJavac.set(false);
    }

    /** Whether every warning fails the build. It is false by default. */
    public Property<Boolean> getStrict() {
        return strict;
    }

    /** Whether errors in the Java of templates are left to javac, as they are in a project with Lombok. */
    public Property<Boolean> getLeaveJavaErrorsToJavac() {
        return leaveJavaErrorsToJavac;
    }
}
