/**
 * Ties the renderer and the importer to one loaded schema, for the exported class and the provider alike. Elements or
 * JSON go in, and the other comes out. It may use the packages below it, and neither the provider nor the exported
 * package.
 */
@NullMarked
package dev.jsx4j.slack.internal.engine;

import org.jspecify.annotations.NullMarked;
