/** What an application uses: elements, components and JSON trees. */
@NullMarked
package dev.jsx4j;

import org.jspecify.annotations.NullMarked;
