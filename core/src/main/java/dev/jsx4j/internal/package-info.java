/** Shared by the tools. Nothing below this package is promised to users. */
@NullMarked
package dev.jsx4j.internal;

import org.jspecify.annotations.NullMarked;
