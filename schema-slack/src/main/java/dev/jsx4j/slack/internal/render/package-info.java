/**
 * Runs the writers: on a whole surface in a render, and on what a template fixes at build time. An element goes in, and
 * JSON or problems come out. It may use stencil, write and what those use.
 */
@NullMarked
package dev.jsx4j.slack.internal.render;

import org.jspecify.annotations.NullMarked;
