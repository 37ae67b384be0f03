/** Runs javac over generated Java until nothing more is learned, and maps its errors back. */
@NullMarked
package dev.jsx4j.compiler.javac;

import org.jspecify.annotations.NullMarked;
