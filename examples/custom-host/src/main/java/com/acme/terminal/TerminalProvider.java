package com.acme.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.Problem;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.util.List;
import java.util.function.Consumer;

/** How the compiler, the command line and the rules find this host. */
public final class TerminalProvider implements HostProvider {
    @Override
    public Class<?> host() {
        return Terminal.class;
    }

    @Override
    public URL schemaFile() {
        return Terminal.class.getResource("schema.json");
    }

    @Override
    public List<Rule> rules() {
        return List.of(TerminalProvider::checkProgress);
    }

    @Override
    public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) throws IOException {
        out.write(AnsiFactory.render(schema, element).getBytes(UTF_8));
    }

    /** A value that data will decide is no {@code Number} yet, so the rule passes now and runs again on each render. */
    private static void checkProgress(Node.Tag tag, Consumer<Problem> problems) {
        if (tag.name().equals("progress")
                && tag.attribute("done") instanceof Number done
                && tag.attribute("total") instanceof Number total
                && done.longValue() > total.longValue()) {
            String message = "<progress> has " + done + " done out of " + total;
            problems.accept(new Problem(tag.location("done"), "past-total", message, "Raise the total."));
        }
    }
}
