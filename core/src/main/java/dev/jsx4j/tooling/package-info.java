/**
 * What jsx4j's own tools ask of core. The compiler, the editor, the factory generator and the command line use this
 * package, so that everything under {@code dev.jsx4j.internal} can change without them.
 *
 * <table>
 * <caption>Where to ask</caption>
 * <tr><th>Question</th><th>Start at</th></tr>
 * <tr><td>Which tags are there, and what are they for?</td><td>{@link dev.jsx4j.tooling.Vocabulary}</td></tr>
 * <tr><td>What does this attribute take?</td><td>{@link dev.jsx4j.tooling.AttributeSpec}</td></tr>
 * <tr><td>What may stand here?</td><td>{@link dev.jsx4j.tooling.Place}</td></tr>
 * <tr><td>Is this markup right?</td><td>{@link dev.jsx4j.tooling.Place#check}</td></tr>
 * <tr><td>Is this JSON tree right?</td><td>{@link dev.jsx4j.tooling.Checker#checkTree}</td></tr>
 * </table>
 *
 * <pre>{@code
 * Checker checker = Checker.of(schema);
 * ElementSpec list = checker.vocabulary().definitionsOf("list").get(0);
 * List<ElementSpec> offers = checker.root().enter(list).allowedElements();
 * }</pre>
 *
 * <p>Every answer comes from the checker that rendering uses. This package is the top layer of core: it may use all the
 * others, and none uses it. It is not promised to applications, so the tools must have the same version as core.
 */
@NullMarked
package dev.jsx4j.tooling;

import org.jspecify.annotations.NullMarked;
