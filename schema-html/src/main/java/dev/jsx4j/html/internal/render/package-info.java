/**
 * The renderer. An element goes in, is checked as a whole ({@link dev.jsx4j.html.internal.render.CheckedPage}), and comes
 * out as UTF-8, or folded through a factory. Each template is first turned into a {@code Program}: its constant bytes,
 * with a step for each hole.
 *
 * <p>It decides nothing about what data may reach, and asks {@code safety}. It may also use {@code inspect} and
 * {@code syntax}.
 */
@NullMarked
package dev.jsx4j.html.internal.render;

import org.jspecify.annotations.NullMarked;
