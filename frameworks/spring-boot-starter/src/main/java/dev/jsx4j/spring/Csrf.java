package dev.jsx4j.spring;

/**
 * Spring Security's token against cross-site request forgery. A form needs only a {@link CsrfInput} in it. To send the
 * token from a script, get it from {@link WebContext#csrf()}.
 *
 * @param parameterName the name under which a form sends the token
 * @param headerName the header in which a script sends it
 * @param token its value
 */
public record Csrf(String parameterName, String headerName, String token) {}
