package dev.jsx4j.spring.autoconfigure;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.html.Html;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Takes what a controller returns if that is an element, a collection of elements, or an entity with either as its body.
 *
 * <p>It stands before Spring's own handlers. Behind them, where a {@code WebMvcConfigurer} would put it, it would never
 * see the result of a {@code @ResponseBody} method, whose fields Jackson would write out.
 */
final class ElementReturnHandler implements HandlerMethodReturnValueHandler {
    /** Enough for {@code DeferredResult<ResponseEntity<List<Element<Html>>>>}. A type such as Enum has no end. */
    private static final int MAX_WRAPPERS = 4;

    private final PageResponses responses;
    private final Supplier<@Nullable List<HandlerMethodReturnValueHandler>> allHandlers;

    private ElementReturnHandler(
            PageResponses responses, Supplier<@Nullable List<HandlerMethodReturnValueHandler>> allHandlers) {
        this.responses = responses;
        this.allHandlers = allHandlers;
    }

    /** Puts a new handler at the head of a list of Spring's, which is given by its getter and its setter. */
    static void install(
            PageResponses responses,
            Supplier<@Nullable List<HandlerMethodReturnValueHandler>> getter,
            Consumer<List<HandlerMethodReturnValueHandler>> setter) {
        List<HandlerMethodReturnValueHandler> handlers = new ArrayList<>();
        handlers.add(new ElementReturnHandler(responses, getter));
        handlers.addAll(Objects.requireNonNullElse(getter.get(), List.of()));
        setter.accept(handlers);
    }

    /** Spring gives the class of the value here, not the declared one, but does not show what a container holds. */
    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        Class<?> type = returnType.getParameterType();
        return Element.class.isAssignableFrom(type)
                || Collection.class.isAssignableFrom(type)
                || HttpEntity.class.isAssignableFrom(type);
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter returnType, ModelAndViewContainer view, NativeWebRequest exchange)
            throws Exception {
        HttpServletRequest request = Objects.requireNonNull(exchange.getNativeRequest(HttpServletRequest.class));
        HttpServletResponse response = Objects.requireNonNull(exchange.getNativeResponse(HttpServletResponse.class));
        if (value == null && Element.class.isAssignableFrom(returnType.getParameterType())) {
            view.setRequestHandled(true);
        } else if (isMarkup(value, returnType)) {
            responses.send(() -> pageOf(value), request, response);
            view.setRequestHandled(true);
        } else if (value instanceof HttpEntity<?> entity && isMarkup(entity.getBody(), returnType)) {
            // Spring still sees to the entity's status, its headers and conditional requests.
            others().handleReturnValue(rendered(entity, request, response), returnType, view, exchange);
        } else {
            others().handleReturnValue(value, returnType, view, exchange);
        }
    }

    private ResponseEntity<byte[]> rendered(
            HttpEntity<?> entity, HttpServletRequest request, HttpServletResponse response) {
        byte[] body = responses.render(() -> pageOf(entity.getBody()), request);
        String type = entity.getHeaders().getFirst(HttpHeaders.CONTENT_TYPE);
        int status =
                entity instanceof ResponseEntity<?> full ? full.getStatusCode().value() : response.getStatus();
        return ResponseEntity.status(status)
                .headers(entity.getHeaders())
                .contentType(PageResponses.contentType(type == null ? response.getContentType() : type, request))
                .body(body);
    }

    private HandlerMethodReturnValueHandler others() {
        return new HandlerMethodReturnValueHandlerComposite()
                .addHandlers(Objects.requireNonNull(allHandlers.get()).stream()
                        .filter(handler -> !(handler instanceof ElementReturnHandler))
                        .toList());
    }

    /** An empty list is an empty page only if its method is declared to return elements. */
    private static boolean isMarkup(@Nullable Object value, MethodParameter returnType) {
        if (value instanceof Collection<?> items) {
            return items.stream()
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(Element.class::isInstance)
                    .orElseGet(() -> declaresElements(returnType));
        }
        return value instanceof Element;
    }

    private static boolean declaresElements(MethodParameter returnType) {
        ResolvableType type = ResolvableType.forMethodParameter(returnType);
        for (int depth = 0; depth < MAX_WRAPPERS && !Element.class.isAssignableFrom(type.toClass()); depth++) {
            type = type.getGeneric(0);
        }
        return Element.class.isAssignableFrom(type.toClass());
    }

    @SuppressWarnings("unchecked") // The renderer refuses an element of another host.
    private static Element<Html> pageOf(@Nullable Object markup) {
        return markup instanceof Collection<?> items
                ? Elements.each(items, item -> (Element<Html>) item)
                : (Element<Html>) Objects.requireNonNull(markup);
    }
}
