/**
 * What the author of a host uses. A {@link dev.jsx4j.spi.HostProvider} gives core a schema file and rules. Core gives back
 * checked markup in one of two ways: through a {@link dev.jsx4j.spi.Factory}, which is simple, or as a
 * {@link dev.jsx4j.spi.Plan}, which is fast. A host needs no other package of core but {@code dev.jsx4j}.
 */
@NullMarked
package dev.jsx4j.spi;

import org.jspecify.annotations.NullMarked;
