package dev.jsx4j.spring.autoconfigure;

import dev.jsx4j.spring.ErrorPage;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.View;

/** The view that Spring Boot's error controller asks for by the name {@code error}. */
record ErrorPageView(ErrorPage page, PageResponses responses) implements View {
    @Override
    public String getContentType() {
        return MediaType.TEXT_HTML_VALUE;
    }

    @Override
    public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        // A download that failed halfway cannot become a page any more.
        if (!response.isCommitted()) {
            HttpStatusCode status = HttpStatusCode.valueOf(response.getStatus());
            response.setContentType(getContentType());
            responses.send(() -> page.of(status, model == null ? Map.of() : model), request, response);
        }
    }
}
