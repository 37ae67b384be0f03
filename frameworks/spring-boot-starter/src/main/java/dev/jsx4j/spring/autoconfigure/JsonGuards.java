package dev.jsx4j.spring.autoconfigure;

import dev.jsx4j.Element;
import java.io.IOException;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;

/**
 * Has Spring Boot's JSON mappers refuse an element inside another value, as in {@code Map.of("row", new Row(user))}.
 * A component is a record, so they would write out all its data, with what its page never shows.
 */
final class JsonGuards {
    private static final String REFUSAL = "A jsx4j element is not written as JSON, since that would show all its data."
            + " Return it by itself, or put Html.string(element) in its place.";

    private JsonGuards() {}

    /** For Spring Boot 4. */
    @Configuration(proxyBeanMethods = false)
    static class Jackson3Guard {
        @Bean
        @ConditionalOnMissingBean(name = "jsx4jJacksonModule")
        JacksonModule jsx4jJacksonModule() {
            return new SimpleModule("jsx4j").addSerializer(Element.class, new ValueSerializer<Object>() {
                @Override
                public void serialize(Object element, JsonGenerator json, SerializationContext context) {
                    context.reportBadDefinition(element.getClass(), REFUSAL);
                }
            });
        }
    }

    /** For Spring Boot 3, whose Jackson has the same class names in other packages. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "com.fasterxml.jackson.databind.Module")
    static class Jackson2Guard {
        @Bean
        @ConditionalOnMissingBean(name = "jsx4jJackson2Module")
        com.fasterxml.jackson.databind.Module jsx4jJackson2Module() {
            return new com.fasterxml.jackson.databind.module.SimpleModule("jsx4j")
                    .addSerializer(Element.class, new com.fasterxml.jackson.databind.JsonSerializer<Object>() {
                        @Override
                        public void serialize(
                                Object element,
                                com.fasterxml.jackson.core.JsonGenerator json,
                                com.fasterxml.jackson.databind.SerializerProvider context)
                                throws IOException {
                            context.reportBadDefinition(element.getClass(), REFUSAL);
                        }
                    });
        }
    }
}
