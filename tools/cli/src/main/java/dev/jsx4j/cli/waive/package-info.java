/**
 * Makes an imported draft pass the checker: a draft that breaks its schema goes in, and the same draft comes out with
 * {@code jsx4j:allow} on the elements that need it. It may use core alone.
 */
@NullMarked
package dev.jsx4j.cli.waive;

import org.jspecify.annotations.NullMarked;
