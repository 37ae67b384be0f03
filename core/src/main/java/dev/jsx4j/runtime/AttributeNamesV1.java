package dev.jsx4j.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The parameter names of a method that is a component. The compiler adds it, since a class file keeps those names only
 * under javac's {@code -parameters} or {@code -g}, and a tag needs them as its attributes.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface AttributeNamesV1 {
    /** Returns the names, in the order of the parameters. */
    String[] value();
}
