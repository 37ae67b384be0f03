/** Finds markup in Java text. It knows no schema, and any text gives a tree. Places are offsets; ends are exclusive. */
@NullMarked
package dev.jsx4j.compiler.syntax;

import org.jspecify.annotations.NullMarked;
