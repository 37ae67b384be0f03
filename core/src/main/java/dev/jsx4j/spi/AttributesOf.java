package dev.jsx4j.spi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the element whose attributes a subclass of {@link AttributeSet} holds. A component with an attribute of that
 * subclass takes all of the element's attributes beside its own, and the build checks them where the component is used.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface AttributesOf {
    /** Returns the {@linkplain Definition#id() id} of the element. */
    String value();
}
