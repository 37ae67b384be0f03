package dev.jsx4j.spring.autoconfigure;

import dev.jsx4j.html.Html;
import dev.jsx4j.spring.ErrorPage;
import dev.jsx4j.spring.PageRenderer;
import java.util.stream.Stream;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Lets controllers return elements. Each bean backs off for the application's own, by its type or by its name. */
@AutoConfiguration(
        // These make the "Whitelabel" page, in Spring Boot 3 and 4, unless there is a view named "error" by then.
        beforeName = {
            "org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration",
            "org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration"
        })
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@Import({JsonGuards.Jackson2Guard.class, JsonGuards.Jackson3Guard.class})
public final class Jsx4jAutoConfiguration {
    Jsx4jAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    PageRenderer jsx4jPageRenderer(Environment environment) {
        return environment.getProperty("jsx4j.html.strict", Boolean.class, false) ? Html::bytes : Html.lenient()::bytes;
    }

    @Bean
    @ConditionalOnMissingBean(name = "jsx4jReturnValues")
    SmartInitializingSingleton jsx4jReturnValues(PageRenderer renderer, ApplicationContext application) {
        PageResponses responses = new PageResponses(renderer, application);
        return () -> {
            application
                    .getBeanProvider(RequestMappingHandlerAdapter.class)
                    .forEach(adapter -> ElementReturnHandler.install(
                            responses, adapter::getReturnValueHandlers, adapter::setReturnValueHandlers));
            application.getBeanProvider(HandlerExceptionResolver.class).stream()
                    .flatMap(Jsx4jAutoConfiguration::annotationResolversIn)
                    .distinct()
                    .forEach(resolver -> ElementReturnHandler.install(
                            responses,
                            () -> {
                                HandlerMethodReturnValueHandlerComposite handlers = resolver.getReturnValueHandlers();
                                return handlers == null ? null : handlers.getHandlers();
                            },
                            resolver::setReturnValueHandlers));
        };
    }

    @Bean
    @ConditionalOnBean(ErrorPage.class)
    @ConditionalOnMissingBean(name = "error")
    View error(ErrorPage page, PageRenderer renderer, ApplicationContext application) {
        return new ErrorPageView(page, new PageResponses(renderer, application));
    }

    @Bean
    @ConditionalOnMissingBean(name = "jsx4jContextFilter")
    OncePerRequestFilter jsx4jContextFilter(ApplicationContext application) {
        return new WebContextFilter(application);
    }

    @Bean
    @ConditionalOnMissingBean(name = "jsx4jContextInterceptor")
    WebMvcConfigurer jsx4jContextInterceptor(ApplicationContext application) {
        return new WebContextInterceptor(application);
    }

    /** Finds what calls {@code @ExceptionHandler} methods, which Spring keeps inside a composite. */
    private static Stream<ExceptionHandlerExceptionResolver> annotationResolversIn(HandlerExceptionResolver resolver) {
        if (resolver instanceof HandlerExceptionResolverComposite composite) {
            return composite.getExceptionResolvers().stream().flatMap(Jsx4jAutoConfiguration::annotationResolversIn);
        }
        return resolver instanceof ExceptionHandlerExceptionResolver found ? Stream.of(found) : Stream.empty();
    }
}
