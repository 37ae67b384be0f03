package dev.jsx4j.spring.autoconfigure;

import dev.jsx4j.ContextKey;
import dev.jsx4j.spring.WebContext;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.context.MessageSource;
import org.springframework.web.filter.OncePerRequestFilter;

/** Sets the {@link WebContext} around all of Spring MVC, so that even the handler of a 404 can evaluate markup. */
final class WebContextFilter extends OncePerRequestFilter {
    private final MessageSource messages;

    WebContextFilter(MessageSource messages) {
        this.messages = messages;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try (ContextKey.Scope ignored = WebContext.KEY.open(WebContext.of(request, messages))) {
            chain.doFilter(request, response);
        }
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected boolean shouldNotFilterErrorDispatch() {
        return false;
    }
}
