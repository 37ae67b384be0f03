/**
 * The types that every application uses, whatever it renders.
 *
 * <p>A <em>template</em> is a {@code .jvx} file: Java in which markup is an expression. The value of that expression is
 * an {@link dev.jsx4j.Element}, which a <em>host</em> renders. A host is a jar with a set of tags, the <em>schema</em>
 * that they are checked against, and a renderer. The examples in this package use an imaginary host, {@code Memo}:
 *
 * <pre>{@code
 * Element<Memo> note = <para>Hello, {name}</para>;
 * String text = Memo.string(note);
 * }</pre>
 *
 * <p>Here {@code {name}} is a <em>hole</em>, and its value is <em>data</em>. Text that the template's author wrote,
 * such as "Hello, ", is a <em>literal</em>. Hosts escape data, and refuse it where it could run as code.
 *
 * <ul>
 *   <li>To give markup a name and attributes, write a {@link dev.jsx4j.Component}.
 *   <li>To loop, use {@link dev.jsx4j.Elements}.
 *   <li>To reach deep components without passing a value down, use a {@link dev.jsx4j.ContextKey}.
 *   <li>To test a component, use a {@link dev.jsx4j.Query}.
 *   <li>To read markup from JSON, use {@link dev.jsx4j.JsonTrees}.
 * </ul>
 */
@NullMarked
package dev.jsx4j;

import org.jspecify.annotations.NullMarked;
