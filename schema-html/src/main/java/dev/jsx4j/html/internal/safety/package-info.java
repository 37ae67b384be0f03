/**
 * The whole policy on what data may reach. <em>Data</em> is any value but a template's literal or {@code Trusted} text.
 * An element, an attribute or a value goes in, and what may be written of it comes out. It may use {@code inspect} and
 * {@code syntax}.
 *
 * <p>Data in text and in attribute values is always escaped. That is not enough in these places:
 *
 * <ul>
 *   <li>Scripts, style sheets, and elements that the schema lacks: {@code ElementPolicy}.
 *   <li>Event handlers, other attributes that run, and attributes that the schema lacks: {@code AttributePolicy}.
 *   <li>URLs: {@code UrlPolicy}.
 *   <li>Names, which cannot be escaped: {@code SafeNames}.
 *   <li>Trusted text and JSON inside a script, which must not end it: {@code ScriptText}.
 * </ul>
 *
 * <p>The renderer obeys those five whatever the checks found, so a lenient render or a {@code jsx4j:allow} changes
 * nothing here. Two rules refuse a page before it is written: {@code UnsafeDataRule}, for every page, and
 * {@code UntrustedTreeRule}, for a JSON tree that nobody vouches for.
 */
@NullMarked
package dev.jsx4j.html.internal.safety;

import org.jspecify.annotations.NullMarked;
