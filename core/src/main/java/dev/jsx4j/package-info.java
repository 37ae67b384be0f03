/**
 * What an application uses. Templates, components and JSON trees become {@link dev.jsx4j.Element}s here, which a host then
 * renders. The classes are thin: core's internal packages do the work.
 */
@NullMarked
package dev.jsx4j;

import org.jspecify.annotations.NullMarked;
