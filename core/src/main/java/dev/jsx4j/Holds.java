package dev.jsx4j;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * States what an element may hold, so that the build can check it where it cannot see the markup: in an interface, a
 * method that can be overridden, or a library's contract.
 *
 * <pre>{@code
 * record Steps(@Holds("item+") Element<Memo> children) implements Component<Memo> { ... }
 * }</pre>
 *
 * <p>What a template gives must match the model, counts included. What a template receives is checked as that content
 * wherever it is put. On a method, the model describes the result, and the method's body is checked against it. Callers
 * are checked in templates, and in the Java files that templates refer to. A render still checks every element against
 * its real parent.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER, ElementType.FIELD, ElementType.METHOD})
public @interface Holds {
    /** Returns a content model in the notation of schema files, such as {@code "heading? (@block | #text)*"}. */
    String value();
}
