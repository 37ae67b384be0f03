package dev.jsx4j.internal.discovery;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.internal.schema.SchemaModel;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Schema;
import java.net.URL;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds hosts by {@link ServiceLoader}, and their extensions as resources. */
public final class Discovery {
    private static final ClassValue<Schema> BY_HOST = new ClassValue<>() {
        @Override
        protected Schema computeValue(Class<?> host) {
            ClassLoader loader = Objects.requireNonNullElse(host.getClassLoader(), ClassLoader.getSystemClassLoader());
            // The providers after this host's are not loaded at all.
            Iterator<HostProvider> providers =
                    ServiceLoader.load(HostProvider.class, loader).iterator();
            for (HostProvider provider = next(providers); provider != null; provider = next(providers)) {
                if (provider.host() == host) {
                    return new LoadedSchema(read(provider, loader), provider, new ChildLoaders(loader));
                }
            }
            throw refused(
                    Codes.NO_HOST,
                    "no provider offers the host " + host.getName(),
                    "Name its HostProvider in META-INF/services and module-info.java. A tool that merges jars must"
                            + " merge their service files.");
        }
    };

    private Discovery() {}

    public static Schema of(Class<?> host) {
        return BY_HOST.get(host);
    }

    public static List<Schema> all(ClassLoader loader) {
        Map<String, Schema> byId = new TreeMap<>();
        Iterator<HostProvider> providers =
                ServiceLoader.load(HostProvider.class, loader).iterator();
        for (HostProvider provider = next(providers); provider != null; provider = next(providers)) {
            Schema schema = load(provider, loader);
            Schema namesake = byId.put(schema.id(), schema);
            if (namesake != null) {
                throw refused(
                        Codes.SCHEMA_CONFLICT,
                        "two schemas have the id '" + schema.id() + "': "
                                + namesake.provider().schemaFile() + " and " + provider.schemaFile(),
                        "Take one off the classpath.");
            }
        }
        return List.copyOf(byId.values());
    }

    /** Loads one provider's schema with the extensions that {@code loader} can see. */
    public static LoadedSchema load(HostProvider provider, ClassLoader loader) {
        return new LoadedSchema(read(provider, loader), provider, null);
    }

    private static SchemaModel read(HostProvider provider, ClassLoader loader) {
        URL file = provider.schemaFile();
        if (file == null) {
            throw refused(
                    Codes.INVALID_SCHEMA,
                    provider.getClass().getName() + " finds no schema file",
                    "Put the file in the provider's package under src/main/resources.");
        }
        SchemaModel model = SchemaModel.read(file, new ExtensionFiles(List.of(loader)));
        model.requireHost(provider.host());
        return model;
    }

    private static @Nullable HostProvider next(Iterator<HostProvider> providers) {
        try {
            return providers.hasNext() ? providers.next() : null;
        } catch (ServiceConfigurationError | LinkageError e) {
            String cause = e.getCause() == null ? "" : ": " + e.getCause();
            throw refused(Codes.INVALID_SCHEMA, "a host cannot be loaded: " + e.getMessage() + cause, "");
        }
    }

    private static MarkupException refused(String code, String message, String advice) {
        return new MarkupException(new Problem(Location.UNKNOWN, code, message, advice));
    }
}
