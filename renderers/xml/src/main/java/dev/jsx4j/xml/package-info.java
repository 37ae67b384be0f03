/**
 * A ready-made renderer for any host whose output is XML. Start at {@link dev.jsx4j.xml.XmlWriter}.
 *
 * <p>This package knows no tags of its own. The tags and their namespaces are in the host's schema.
 */
@NullMarked
package dev.jsx4j.xml;

import org.jspecify.annotations.NullMarked;
