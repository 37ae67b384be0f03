/**
 * Joins jsx4j to Spring MVC: a controller's element goes in, and an HTML response comes out. Applications call nothing
 * here. One jar serves Spring Boot 3.5 and 4, so this may use only the API that both have under the same name.
 */
@NullMarked
package dev.jsx4j.spring.autoconfigure;

import org.jspecify.annotations.NullMarked;
