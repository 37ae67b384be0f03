/**
 * Generates a host's typed factories. A schema file goes in, and the source of a class {@code Tags} comes out. It uses
 * core and JavaPoet. This is for jsx4j's own tools; users run the Maven goal.
 */
@NullMarked
package dev.jsx4j.factories;

import org.jspecify.annotations.NullMarked;
