/**
 * The host as core and the tools find it: one provider, which hands them the schema file, the rules and the renderer.
 * It may use every other package of this module, and none of them uses it.
 */
@NullMarked
package dev.jsx4j.html.internal;

import org.jspecify.annotations.NullMarked;
