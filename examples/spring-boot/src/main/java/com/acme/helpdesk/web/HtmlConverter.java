package com.acme.helpdesk.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.html.Html;
import java.io.IOException;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Component;

/** Lets controllers return elements. */
@Component
class HtmlConverter extends AbstractHttpMessageConverter<Element<Html>> {
    HtmlConverter() {
        super(UTF_8, MediaType.TEXT_HTML);
    }

    @Override
    protected boolean supports(Class<?> type) {
        return Element.class.isAssignableFrom(type);
    }

    @Override
    protected void writeInternal(Element<Html> element, HttpOutputMessage response) throws IOException {
        // Rendering comes before the response starts, so that a refused page can still be an error page.
        byte[] page = Html.bytes(element);
        response.getBody().write(page);
    }

    @Override
    protected Element<Html> readInternal(Class<? extends Element<Html>> type, HttpInputMessage request) {
        throw new HttpMessageNotReadableException("A request cannot carry an element", request);
    }
}
