/** JSON trees. */
@NullMarked
package dev.jsx4j.internal.tree;

import org.jspecify.annotations.NullMarked;
