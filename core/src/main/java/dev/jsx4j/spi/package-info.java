/**
 * The types for writing a host: a set of tags with a renderer. {@code jsx4j new-host} writes a small working host to
 * start from.
 *
 * <p>A host gives core a {@link dev.jsx4j.spi.HostProvider}, which names its schema file and any further
 * {@linkplain dev.jsx4j.spi.Rule rules}. Its renderer asks the {@link dev.jsx4j.spi.Schema} to check an element, and
 * gets the checked markup in one of three forms:
 *
 * <ul>
 *   <li>calls to a {@link dev.jsx4j.spi.Factory}, which is the simplest;
 *   <li>a tree of {@link dev.jsx4j.spi.Node}s, which also has parents and locations, and tells literals from data;
 *   <li>a {@link dev.jsx4j.spi.Plan}, which is the fastest.
 * </ul>
 *
 * <p>A host needs no other package of core but {@code dev.jsx4j}.
 */
@NullMarked
package dev.jsx4j.spi;

import org.jspecify.annotations.NullMarked;
