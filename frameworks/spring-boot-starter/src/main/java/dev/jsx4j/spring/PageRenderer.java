package dev.jsx4j.spring;

import dev.jsx4j.Element;
import dev.jsx4j.html.Html;

/**
 * Turns what a controller returned into a response's body. Define a bean of this type to replace the starter's.
 *
 * <pre>
 * &#64;Bean
 * PageRenderer pageRenderer(MeterRegistry meters) {
 *     return Html.reportingTo(problem -&gt; meters.counter("html", "code", problem.code()).increment())::bytes;
 * }
 * </pre>
 */
@FunctionalInterface
public interface PageRenderer {
    /** Returns the page in UTF-8. Nothing is sent before this returns, so an exception still gives an error response. */
    byte[] render(Element<Html> page);
}
