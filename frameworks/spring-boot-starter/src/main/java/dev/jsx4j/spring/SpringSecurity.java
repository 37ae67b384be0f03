package dev.jsx4j.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Optional;
import org.springframework.security.authentication.AuthenticationTrustResolverImpl;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.csrf.CsrfToken;

/** All use of Spring Security. It is optional, so this class must not be loaded in an application without it. */
final class SpringSecurity {
    private SpringSecurity() {}

    static Optional<Principal> user() {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        return new AuthenticationTrustResolverImpl().isAuthenticated(user) ? Optional.of(user) : Optional.empty();
    }

    static Optional<Csrf> csrf(HttpServletRequest request) {
        return request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken csrf
                ? Optional.of(new Csrf(csrf.getParameterName(), csrf.getHeaderName(), csrf.getToken()))
                : Optional.empty();
    }
}
