package dev.jsx4j.spring;

/**
 * Spring Security's token against cross-site request forgery. For a form, {@link CsrfInput} is all that is needed.
 *
 * @param parameterName the name under which a form sends the token
 * @param headerName the header in which a script sends it
 * @param token its value
 */
public record Csrf(String parameterName, String headerName, String token) {}
