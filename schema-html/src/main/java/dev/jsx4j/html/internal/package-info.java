/** The host as tools find it. */
@NullMarked
package dev.jsx4j.html.internal;

import org.jspecify.annotations.NullMarked;
