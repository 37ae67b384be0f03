package dev.jsx4j.spring;

import dev.jsx4j.ContextKey;
import dev.jsx4j.Element;
import dev.jsx4j.spi.CapturedContext;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * The request that is being answered, for any component to read without being passed it.
 *
 * <pre>{@code
 * WebContext web = WebContext.current();
 * return <a href={web.url("/tickets")}>{web.message("tickets.title")}</a>;
 * }</pre>
 *
 * <p>Each method looks at the request when it is called, so it sees a locale that was changed or a user who signed in
 * since the request began.
 */
public final class WebContext {
    /**
     * The key that holds the current request's context. It has a value in controllers, in exception handlers, in the
     * {@code Callable} of an asynchronous result, and while their result is rendered.
     */
    public static final ContextKey<WebContext> KEY = ContextKey.named("web request");

    private static final boolean HAS_SECURITY =
            ClassUtils.isPresent("org.springframework.security.web.csrf.CsrfToken", WebContext.class.getClassLoader());

    private final HttpServletRequest request;
    private final MessageSource messages;
    private final Supplier<Optional<Principal>> user;

    private WebContext(HttpServletRequest request, MessageSource messages, Supplier<Optional<Principal>> user) {
        this.request = request;
        this.messages = messages;
        this.user = user;
    }

    /**
     * Returns the context of a request. The starter calls this, and so can the test of a component:
     *
     * <pre>{@code
     * WebContext.KEY.with(WebContext.of(new MockHttpServletRequest(), messages), () -> <Menu/>)
     * }</pre>
     */
    public static WebContext of(HttpServletRequest request, MessageSource messages) {
        return new WebContext(request, messages, () -> userOf(request));
    }

    /**
     * Returns the value of {@link #KEY}.
     *
     * @throws dev.jsx4j.MarkupException if this thread is answering no request
     */
    public static WebContext current() {
        return KEY.get();
    }

    /**
     * Takes the current context, and the values of all other context keys, along to a thread of your own.
     *
     * <pre>{@code
     * return CompletableFuture.supplyAsync(WebContext.carry(() -> <Report rows={slowQuery()}/>), executor);
     * }</pre>
     */
    public static <H> Supplier<Element<H>> carry(Supplier<? extends Element<H>> markup) {
        WebContext here = current();
        // Spring Security knows the user only on this thread.
        Optional<Principal> user = here.user();
        WebContext there = new WebContext(here.request, here.messages, () -> user);
        CapturedContext allKeys = CapturedContext.current();
        return () -> allKeys.call(() -> KEY.with(there, markup));
    }

    /** Returns the request. */
    public HttpServletRequest request() {
        return request;
    }

    /** Returns the locale that the application's {@code LocaleResolver} gives the request. */
    public Locale locale() {
        return RequestContextUtils.getLocale(request);
    }

    /** Returns the application's messages. */
    public MessageSource messages() {
        return messages;
    }

    /**
     * Returns a message in the request's locale. It is text, and is escaped like any other.
     *
     * @throws org.springframework.context.NoSuchMessageException if there is none with this code
     */
    public String message(String code, Object... arguments) {
        return messages.getMessage(code, arguments, locale());
    }

    /** Returns the message of a validation error, or the like, in the request's locale. */
    public String message(MessageSourceResolvable resolvable) {
        return messages.getMessage(resolvable, locale());
    }

    /** Returns the path that the application is served under, such as {@code /shop}, or an empty string. */
    public String contextPath() {
        return request.getContextPath();
    }

    /** Puts the context path before a path of the application: {@code /cart} may become {@code /shop/cart}. */
    public String url(String path) {
        // A browser takes "//cart" and "/\cart" for the address of another site.
        return contextPath() + "/" + path.replaceFirst("^[/\\\\\\s]+", "");
    }

    /** Returns who is signed in. With Spring Security this is an {@code Authentication}, and never the anonymous one. */
    public Optional<Principal> user() {
        return user.get();
    }

    /** Returns Spring Security's CSRF token, if it protects this request. Asking for it may start a session. */
    public Optional<Csrf> csrf() {
        return HAS_SECURITY ? SpringSecurity.csrf(request) : Optional.empty();
    }

    private static Optional<Principal> userOf(HttpServletRequest request) {
        Optional<Principal> known = HAS_SECURITY ? SpringSecurity.user() : Optional.empty();
        return known.or(() -> Optional.ofNullable(request.getUserPrincipal()));
    }
}
