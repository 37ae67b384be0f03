package dev.jsx4j.spring.autoconfigure;

import dev.jsx4j.ContextKey;
import dev.jsx4j.spring.WebContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.config.annotation.AsyncSupportConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Sets the {@link WebContext} where {@link WebContextFilter} does not reach: on the thread that runs a controller's
 * {@code Callable}, and in a MockMvc test that leaves filters out.
 */
final class WebContextInterceptor implements AsyncHandlerInterceptor, CallableProcessingInterceptor, WebMvcConfigurer {
    /** Spring calls back when the work starts and when it ends. A forward starts more work within it, hence a stack. */
    private static final ThreadLocal<Deque<ContextKey.Scope>> OPEN = ThreadLocal.withInitial(ArrayDeque::new);

    private final MessageSource messages;

    WebContextInterceptor(MessageSource messages) {
        this.messages = messages;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public void configureAsyncSupport(AsyncSupportConfigurer configurer) {
        configurer.registerCallableInterceptors(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        open(request);
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        close();
    }

    @Override
    public void afterConcurrentHandlingStarted(
            HttpServletRequest request, HttpServletResponse response, Object handler) {
        close();
    }

    @Override
    public <T> void preProcess(NativeWebRequest request, Callable<T> task) {
        open(Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class)));
    }

    @Override
    public <T> void postProcess(NativeWebRequest request, Callable<T> task, @Nullable Object result) {
        close();
    }

    private void open(HttpServletRequest request) {
        OPEN.get().push(WebContext.KEY.open(WebContext.of(request, messages)));
    }

    private static void close() {
        ContextKey.Scope scope = OPEN.get().poll();
        if (scope != null) {
            scope.close();
        }
        if (OPEN.get().isEmpty()) {
            OPEN.remove();
        }
    }
}
