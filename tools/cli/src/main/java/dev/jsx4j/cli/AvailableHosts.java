package dev.jsx4j.cli;

import dev.jsx4j.Element;
import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.internal.Wording;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Vocabulary;
import java.io.Closeable;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The hosts of one call: the user's classpath, and the bundled hosts that were not left out. One list of jars serves
 * both javac and the class loader, so a host that is left out is absent from both.
 */
final class AvailableHosts implements Closeable {
    private final List<String> chosenIds;
    private final List<Path> userClasspath;
    private final List<Path> classpath;
    private final TreeSet<String> knownIds = new TreeSet<>();
    private final URLClassLoader loader;
    private @Nullable List<Schema> schemas;

    /** Opens the jars. With no chosen ids, all bundled hosts are available. */
    AvailableHosts(BundledHosts bundled, List<String> chosenIds, List<String> extensions, List<Path> userClasspath)
            throws IOException {
        this.chosenIds = chosenIds;
        this.userClasspath = userClasspath;
        this.classpath = new ArrayList<>(userClasspath);
        classpath.addAll(bundled.jars(chosenIds, extensions));
        knownIds.addAll(bundled.ids());
        this.loader = Classpaths.loader(classpath, AvailableHosts.class.getClassLoader());
    }

    ClassLoader loader() {
        return loader;
    }

    /** Returns what a template is compiled against. */
    List<Path> compileClasspath() {
        List<Path> entries = new ArrayList<>();
        entries.add(Classpaths.locationOf(Element.class));
        entries.add(Classpaths.locationOf(Nullable.class));
        entries.addAll(classpath);
        return entries;
    }

    /** Returns the available schemas, sorted by id. */
    List<Schema> schemas() throws IOException {
        if (schemas == null) {
            List<Schema> found = Schema.discover(loader);
            found.forEach(schema -> knownIds.add(schema.id()));
            for (String id : chosenIds) {
                find(found, id);
            }
            validateTheUsers(found);
            schemas = found;
        }
        return schemas;
    }

    Schema named(String id) throws IOException {
        return find(schemas(), id);
    }

    /** Returns the host for an input that names none, such as a JSON tree: that of {@code --schema}, or the only one. */
    Schema only(String input) throws IOException {
        List<Schema> candidates = schemas().stream()
                .filter(schema -> chosenIds.isEmpty() || chosenIds.contains(schema.id()))
                .toList();
        if (candidates.isEmpty()) {
            throw new WrongCall("there is no host for " + input + ". Add a schema jar with --classpath.");
        } else if (candidates.size() > 1) {
            throw new WrongCall("say which host " + input + " is for, with one --schema: "
                    + Wording.anyOf(candidates.stream().map(Schema::id).toList()) + ".");
        }
        return candidates.get(0);
    }

    TemplateCompiler compiler(Charset encoding) throws IOException {
        return TemplateCompiler.builder()
                .schemas(schemas())
                .classpath(compileClasspath())
                .encoding(encoding)
                .build();
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }

    private Schema find(List<Schema> available, String id) {
        for (Schema schema : available) {
            if (schema.id().equals(id)) {
                return schema;
            }
        }
        if (knownIds.contains(id)) {
            throw new WrongCall("the host '" + id + "' is left out by --schema.");
        }
        String advice = knownIds.isEmpty() ? "" : "Choose " + Wording.anyOf(List.copyOf(knownIds)) + ". ";
        throw WrongCall.unknown(
                "there is no host '" + id + "'", id, knownIds, advice + "Your own host needs --classpath.");
    }

    /** Validates the schemas that {@code --classpath} adds or extends. That is slow, so the bundled ones are spared it. */
    private void validateTheUsers(List<Schema> available) throws IOException {
        try (URLClassLoader users = Classpaths.loader(userClasspath, null)) {
            for (Schema schema : available) {
                String provider = schema.provider().getClass().getName().replace('.', '/') + ".class";
                if (users.findResource(provider) != null
                        || users.findResource("META-INF/jsx4j/" + schema.id() + ".json") != null
                        || users.findResource("META-INF/jsx4j/" + schema.id() + "/") != null) {
                    Vocabulary.of(schema).validate();
                }
            }
        }
    }
}
