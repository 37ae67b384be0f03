package dev.jsx4j.slack;

import dev.jsx4j.Element;
import dev.jsx4j.slack.internal.SlackProvider;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Slack's real schema, formats and rules, less the writer's own rule, and with one that counts how often core runs it. */
public final class SpyProvider implements HostProvider {
    private final SlackProvider real = new SlackProvider();

    /** How often core has shown a {@code <section>} to the counting rule. */
    int sectionsChecked;

    static Schema load() {
        ClassLoader loader = new ClassLoader(SpyProvider.class.getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                return name.equals("META-INF/services/" + HostProvider.class.getName())
                        ? Collections.enumeration(List.of(SpyProvider.class.getResource("spy-service.txt")))
                        : super.getResources(name);
            }
        };
        return Schema.discover(loader).get(0);
    }

    @Override
    public Class<?> host() {
        return real.host();
    }

    @Override
    public URL schemaFile() {
        return real.schemaFile();
    }

    @Override
    public Map<String, Predicate<String>> formats() {
        return real.formats();
    }

    @Override
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>(real.rules());
        rules.removeIf(Rule::isCheckedByRenderer);
        // Core's short checklist skips a rule that only asks whether an attribute is there, if data gives it a string.
        rules.add((element, problems) ->
                sectionsChecked += element.name().equals("section") && !element.lacks("block_id") ? 1 : 0);
        return rules;
    }

    @Override
    public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) throws IOException {
        real.render(schema, element, fileExtension, out);
    }
}
