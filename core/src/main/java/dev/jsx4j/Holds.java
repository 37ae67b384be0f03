package dev.jsx4j;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares which tags an element may consist of, so that the build can check them.
 *
 * <pre>{@code
 * record Steps(@Holds("item+") Element<Memo> children) implements Component<Memo> { ... }
 * }</pre>
 *
 * <p>Now {@code <Steps><para/></Steps>} is a compile error, and so is an empty {@code <Steps/>}. Inside {@code Steps},
 * the build treats {@code children} as one or more {@code <item>} elements, and checks that they fit wherever
 * {@code Steps} puts them.
 *
 * <p>The build usually works this out by itself. Use the annotation where it cannot see the markup, as in an interface
 * or a method that can be overridden, or where you want a contract for a library. On a method, the annotation describes
 * the result, and each {@code return} is checked against it.
 *
 * <p>The build checks templates, and the Java files that templates refer to. A render does not read this annotation: it
 * checks every element against its real parent.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER, ElementType.FIELD, ElementType.METHOD})
public @interface Holds {
    /** Returns a content model in the notation of schema files, such as {@code "heading? (@block | #text)*"}. */
    String value();
}
