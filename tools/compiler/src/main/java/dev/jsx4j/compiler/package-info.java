/**
 * The way into the compiler for build tools and editors. Start at {@link dev.jsx4j.compiler.TemplateCompiler}: source
 * files and a project's settings go in, and diagnostics, Java sources and classes come out.
 *
 * <p>The packages are layers. Each may use those before it: {@code source}, {@code syntax}, {@code emit}, {@code check},
 * {@code summary}, {@code infer}, {@code nesting}, {@code result}, {@code javac}, and this one.
 */
@NullMarked
package dev.jsx4j.compiler;

import org.jspecify.annotations.NullMarked;
