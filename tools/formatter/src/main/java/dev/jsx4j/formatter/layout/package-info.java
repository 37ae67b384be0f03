/**
 * Lays out markup as Prettier lays out JSX. A parsed template goes in, and its text comes out. It uses the compiler's
 * parser, and the package {@code java} for all Java.
 */
@NullMarked
package dev.jsx4j.formatter.layout;

import org.jspecify.annotations.NullMarked;
