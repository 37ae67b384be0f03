/** Checks markup against its schema and the types that javac found, and plans the calls of components. */
@NullMarked
package dev.jsx4j.compiler.check;

import org.jspecify.annotations.NullMarked;
