package dev.jsx4j.benchmarks.table;

import java.util.Locale;
import java.util.Map;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** The table in Thymeleaf, which caches the parsed template. */
final class ThymeleafMarket {
    private final TemplateEngine engine = new TemplateEngine();

    ThymeleafMarket() {
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
        resolver.setCharacterEncoding("UTF-8");
        engine.setTemplateResolver(resolver);
    }

    String render(Market market) {
        return engine.process("templates/market.html", new Context(Locale.ROOT, Map.of("market", market)));
    }
}
