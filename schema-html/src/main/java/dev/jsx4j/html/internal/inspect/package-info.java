/**
 * What every rule is written with. One of core's nodes goes in, and an {@link dev.jsx4j.html.internal.inspect.InspectedTag}
 * comes out, which answers questions in HTML's terms and words the problems. It may use {@code syntax}.
 */
@NullMarked
package dev.jsx4j.html.internal.inspect;

import org.jspecify.annotations.NullMarked;
