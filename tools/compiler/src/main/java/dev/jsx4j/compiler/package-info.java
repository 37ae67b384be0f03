/** The compiler as tools see it. Start at {@link dev.jsx4j.compiler.TemplateCompiler}. */
@NullMarked
package dev.jsx4j.compiler;

import org.jspecify.annotations.NullMarked;
