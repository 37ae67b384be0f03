/**
 * What an application on the Spring Boot starter writes against: the request as its components see it, the state of a
 * form, and the beans that it may define. It uses the HTML host and Spring MVC, and Spring Security where that is present.
 */
@NullMarked
package dev.jsx4j.spring;

import org.jspecify.annotations.NullMarked;
