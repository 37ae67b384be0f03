package dev.jsx4j.spi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says whose attributes an {@link AttributeSet} holds. A component that has a record component of the annotated type
 * takes all of that element's attributes beside its own, and the compiler checks them where the component is used.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface AttributesOf {
    /** Returns the {@linkplain Definition#id() id} of the element. */
    String value();
}
