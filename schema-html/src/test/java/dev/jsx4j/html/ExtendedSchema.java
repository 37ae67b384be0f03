package dev.jsx4j.html;

import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

/** Loads the HTML schema anew, as it would be with one more resource on the classpath. */
public final class ExtendedSchema {
    private ExtendedSchema() {}

    public static Schema withExtension(Path folder, String json) {
        return with(folder, "META-INF/jsx4j/html.json", json);
    }

    public static Schema withProvider(Path folder, Class<? extends HostProvider> provider) {
        return with(folder, "META-INF/services/" + HostProvider.class.getName(), provider.getName());
    }

    private static Schema with(Path folder, String resource, String content) {
        try {
            URL url = Files.writeString(folder.resolve("resource.json"), content)
                    .toUri()
                    .toURL();
            return Schema.discover(new ClassLoader(Html.class.getClassLoader()) {
                        @Override
                        public Enumeration<URL> getResources(String name) throws IOException {
                            return name.equals(resource)
                                    ? Collections.enumeration(List.of(url))
                                    : super.getResources(name);
                        }
                    })
                    .get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
