package dev.jsx4j.spring.autoconfigure;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.html.Html;
import dev.jsx4j.spring.PageRenderer;
import dev.jsx4j.spring.WebContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.HandlerMapping;

/** Renders pages with their request as the context, and sends them. */
record PageResponses(PageRenderer renderer, MessageSource messages) {
    /** Sends a page. All of it is rendered first, so a failure leaves the response free for an error. */
    void send(Supplier<Element<Html>> page, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        byte[] body = render(page, request);
        response.setContentType(contentType(response.getContentType(), request).toString());
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }

    byte[] render(Supplier<Element<Html>> page, HttpServletRequest request) {
        return renderer.render(WebContext.KEY.with(WebContext.of(request, messages), page));
    }

    /**
     * Returns the type that the controller chose, such as {@code image/svg+xml}, or else {@code text/html}. The
     * {@code Accept} header has no say, and a JSON type is passed over: markup is all that an element can become.
     *
     * @param set the type that the controller set on the response or its entity, which wins over {@code produces}
     */
    static MediaType contentType(@Nullable String set, HttpServletRequest request) {
        Stream<?> produced =
                request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE) instanceof Collection<?> types
                        ? types.stream()
                        : Stream.empty();
        return Stream.concat(Stream.ofNullable(set), produced.map(Objects::toString))
                .map(MediaType::parseMediaType)
                .filter(type -> type.isConcrete() && !type.getSubtype().endsWith("json"))
                .findFirst()
                .map(type -> new MediaType(type, UTF_8))
                .orElse(new MediaType(MediaType.TEXT_HTML, UTF_8));
    }
}
