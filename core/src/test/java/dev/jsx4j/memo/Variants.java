package dev.jsx4j.memo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.discovery.Discovery;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Vocabulary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The made-up host with changes to its schema file or its rules, for tests that must leave the real one alone. */
public final class Variants {
    private Variants() {}

    /** Returns the schema with one piece of its file replaced. Both pieces write {@code '} for {@code "}. */
    public static Schema edited(Path folder, String piece, String replacement, Rule... rules) {
        try {
            String file = text("schema.json");
            assertThat(file).contains(piece.replace('\'', '"'));
            Files.writeString(folder.resolve("inline.json"), text("inline.json"));
            URL schemaFile = Files.writeString(
                            folder.resolve("schema.json"),
                            file.replace(piece.replace('\'', '"'), replacement.replace('\'', '"')))
                    .toUri()
                    .toURL();
            Memo provider = new Memo() {
                @Override
                public URL schemaFile() {
                    return schemaFile;
                }

                @Override
                public List<Rule> rules() {
                    return List.of(rules);
                }
            };
            URL[] classpath = {folder.toUri().toURL()};
            try (URLClassLoader loader = new URLClassLoader(classpath, Memo.class.getClassLoader())) {
                Schema schema = Discovery.load(provider, loader);
                Vocabulary.of(schema).validate();
                return schema;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes an extension into a folder of a classpath, with {@code '} for {@code "}. */
    public static void writeExtension(Path folder, String name, String members) {
        try {
            Path file = folder.resolve("META-INF/jsx4j/" + name);
            Files.createDirectories(file.getParent());
            Files.writeString(file, ("{'version': 1, " + members + "}").replace('\'', '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the output, or the code of each problem. */
    public static String outcome(Schema schema, Element<?> element) {
        List<Problem> forRenderer = new ArrayList<>();
        schema.plan(element.toMarkup(), forRenderer::add);
        try {
            String output = String.join(",", schema.fold(element, new Memo()));
            assertThat(forRenderer).isEmpty();
            return output;
        } catch (MarkupException e) {
            assertThat(forRenderer).isEqualTo(e.problems());
            return e.problems().stream().map(Problem::code).toList().toString();
        }
    }

    private static String text(String resource) throws IOException {
        try (InputStream in = Memo.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
