package dev.jsx4j.spi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that lets text into the output unescaped, or where data is refused. The ArchUnit rule
 * {@code HostRules.escapeHatchesOnlyIn} can then limit which packages call the method.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface EscapeHatch {}
