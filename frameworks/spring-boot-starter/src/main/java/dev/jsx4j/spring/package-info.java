/**
 * The API of the Spring Boot starter. With the starter, a controller returns an element or a component, and that is the
 * page.
 *
 * <ul>
 *   <li>{@link dev.jsx4j.spring.WebContext} gives any component the request, its locale, its messages and its user.
 *   <li>{@link dev.jsx4j.spring.FormState} has a form's values and errors.
 *   <li>A bean of the type {@link dev.jsx4j.spring.ErrorPage} or {@link dev.jsx4j.spring.PageRenderer} replaces the
 *       default.
 * </ul>
 */
@NullMarked
package dev.jsx4j.spring;

import org.jspecify.annotations.NullMarked;
