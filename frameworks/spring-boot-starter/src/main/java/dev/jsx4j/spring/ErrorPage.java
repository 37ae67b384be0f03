package dev.jsx4j.spring;

import dev.jsx4j.Element;
import dev.jsx4j.html.Html;
import java.util.Map;
import org.springframework.http.HttpStatusCode;

/**
 * Makes the page that a browser gets for an error which no {@code @ExceptionHandler} took. A bean of this type
 * replaces Spring Boot's "Whitelabel" page.
 *
 * <pre>
 * &#64;Bean
 * ErrorPage errorPage() {
 *     return (status, attributes) -&gt; new Oops(status.value());
 * }
 * </pre>
 */
@FunctionalInterface
public interface ErrorPage {
    /**
     * Returns the page.
     *
     * @param attributes Spring Boot's error attributes, such as {@code path}
     */
    Element<Html> of(HttpStatusCode status, Map<String, ?> attributes);
}
