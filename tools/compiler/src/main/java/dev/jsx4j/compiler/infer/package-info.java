/**
 * Works out what a file's components, methods and constants render. javac's attributed tree of the generated Java goes
 * in, in which a component's tag is a constructor call like any other. Summaries come out, with the expressions whose
 * nesting is to be checked. Start at {@link dev.jsx4j.compiler.infer.InferredFile}.
 *
 * <p>It knows no schema and judges nothing. It may use {@code source}, {@code syntax}, {@code emit}, {@code check},
 * {@code summary} and javac's tree API.
 */
@NullMarked
package dev.jsx4j.compiler.infer;

import org.jspecify.annotations.NullMarked;
