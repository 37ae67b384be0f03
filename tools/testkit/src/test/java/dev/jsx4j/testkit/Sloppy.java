package dev.jsx4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Importer;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.util.Optional;
import java.util.function.BiFunction;

/** A made-up host with a faulty schema, and a renderer into which each test puts a fault. */
public final class Sloppy implements HostProvider {
    static volatile BiFunction<Schema, Element<?>, String> renderer;
    static volatile boolean writesEarly;
    static volatile boolean closes;

    static void mend() {
        renderer = Sloppy::soundly;
        writesEarly = false;
        closes = false;
    }

    static String soundly(Schema schema, Element<?> element) {
        return String.join("", schema.fold(element, new Memo()));
    }

    @Override
    public Class<?> host() {
        return Sloppy.class;
    }

    @Override
    public URL schemaFile() {
        return Sloppy.class.getResource("sloppy.json");
    }

    @Override
    public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) throws IOException {
        if (writesEarly) {
            out.write('!');
        }
        out.write(renderer.apply(schema, element).getBytes(UTF_8));
        if (closes) {
            out.close();
        }
    }

    @Override
    public Optional<Importer> importer() {
        return Optional.of((schema, payload, fileName) -> Elements.fragment());
    }
}
