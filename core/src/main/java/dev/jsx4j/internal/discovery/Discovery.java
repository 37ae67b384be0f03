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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** Finds hosts by {@link ServiceLoader}, and their extensions as resources. */
public final class Discovery {
    private static final ClassValue<Schema> BY_HOST = new ClassValue<>() {
        @Override
        protected Schema computeValue(Class<?> host) {
            ClassLoader loader = Objects.requireNonNullElse(host.getClassLoader(), ClassLoader.getSystemClassLoader());
            for (HostProvider provider : providers(loader)) {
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
        for (HostProvider provider : providers(loader)) {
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
        SchemaModel model = SchemaModel.read(file, id -> ExtensionFiles.of(id, List.of(loader)));
        model.requireHost(provider.host());
        return model;
    }

    private static List<HostProvider> providers(ClassLoader loader) {
        List<HostProvider> providers = new ArrayList<>();
        try {
            for (HostProvider provider : ServiceLoader.load(HostProvider.class, loader)) {
                providers.add(provider);
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            String cause = e.getCause() == null ? "" : ": " + e.getCause();
            throw refused(Codes.INVALID_SCHEMA, "a host cannot be loaded: " + e.getMessage() + cause, "");
        }
        return providers;
    }

    private static MarkupException refused(String code, String message, String advice) {
        return new MarkupException(new Problem(Location.UNKNOWN, code, message, advice));
    }
}
