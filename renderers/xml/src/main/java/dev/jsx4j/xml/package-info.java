/**
 * The renderer for hosts whose output is XML: elements of such a host go in, and a well-formed XML 1.0 document comes
 * out. Start at {@link dev.jsx4j.xml.XmlWriter}.
 *
 * <p>It uses core's exported API alone, and knows no vocabulary: the tags and their namespaces are in the host's schema.
 */
@NullMarked
package dev.jsx4j.xml;

import org.jspecify.annotations.NullMarked;
