package dev.jsx4j.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.acme.shop.Card;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spring.autoconfigure.Jsx4jAutoConfiguration;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.web.servlet.View;

class AutoConfigurationTest {
    private static final AutoConfigurations STARTER = AutoConfigurations.of(Jsx4jAutoConfiguration.class);
    private static final ErrorPage ERROR_PAGE = (status, attributes) -> Card.ZOE;

    private final WebApplicationContextRunner application =
            new WebApplicationContextRunner().withConfiguration(STARTER);

    @Test
    void theApplicationsOwnRendererWins() {
        PageRenderer own = page -> new byte[0];

        application
                .withBean(PageRenderer.class, () -> own)
                .run(context -> assertThat(context).getBean(PageRenderer.class).isSameAs(own));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jsx4jReturnValues",
                "jsx4jContextFilter",
                "jsx4jContextInterceptor",
                "jsx4jJacksonModule",
                "error"
            })
    void eachOtherBeanBacksOffByItsName(String name) {
        WebApplicationContextRunner withErrorPage = application.withBean(ErrorPage.class, () -> ERROR_PAGE);

        withErrorPage.run(context -> assertThat(context).hasBean(name));
        withErrorPage
                .withBean(name, String.class, () -> "own")
                .run(context -> assertThat(context).getBean(name).isEqualTo("own"));
    }

    @Test
    void withNoErrorPageSpringBootsOwnStays() {
        application.run(context -> assertThat(context).doesNotHaveBean(View.class));
    }

    @Test
    void anApplicationThatServesNothingGetsNothing() {
        new ApplicationContextRunner()
                .withConfiguration(STARTER)
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(PageRenderer.class));
    }

    @Test
    void thePropertyThatIdesAreToldOfIsTheOneThatIsRead() throws Exception {
        URL metadata =
                Collections.list(
                                getClass().getClassLoader().getResources("META-INF/spring-configuration-metadata.json"))
                        .stream()
                        .filter(url -> url.toString().matches(".*(jsx4j-spring-boot-starter|/target/classes/).*"))
                        .findFirst()
                        .orElseThrow();
        Map<?, ?> property;
        try (InputStream in = metadata.openStream()) {
            Map<?, ?> root = (Map<?, ?>) Json.parse(new String(in.readAllBytes(), UTF_8), "metadata");
            property = (Map<?, ?>) ((List<?>) root.get("properties")).get(0);
        }

        application
                .withPropertyValues(property.get("name") + "=perhaps")
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("perhaps"));
    }
}
