package dev.jsx4j.internal.discovery;

import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.schema.SchemaModel;
import dev.jsx4j.spi.HostProvider;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives an application its own extensions when its classes are in a child of the host's class loader, as they are in a
 * servlet container or under a tool that restarts it. Each such loader gets a schema of its own, so two applications
 * never see each other's extensions. Nothing here keeps a loader alive.
 */
final class ChildLoaders implements LoadedSchema.Variants {
    /**
     * What one class loader sees.
     *
     * @param schema the schema with the loader's extensions, or {@code null} if the base schema has just the same
     */
    private record View(
            WeakReference<ClassLoader> loader, @Nullable LoadedSchema schema) {}

    private final ClassLoader hostLoader;

    /** Copied on write, since every render reads it. */
    private volatile List<View> views = List.of();

    ChildLoaders(ClassLoader hostLoader) {
        this.hostLoader = hostLoader;
    }

    @Override
    public LoadedSchema schemaFor(FilledShape<?> markup, LoadedSchema base) {
        // The template's loader comes first: a pooled thread's context loader may have nothing to do with the page.
        LoadedSchema extended = seenBy(markup.origin(), base);
        if (extended == null) {
            extended = seenBy(Thread.currentThread().getContextClassLoader(), base);
        }
        return extended == null ? base : extended;
    }

    private @Nullable LoadedSchema seenBy(@Nullable ClassLoader loader, LoadedSchema base) {
        if (loader == null || loader == hostLoader) {
            return null;
        }
        View known = find(loader);
        return (known != null ? known : add(loader, base)).schema();
    }

    private @Nullable View find(ClassLoader loader) {
        for (View view : views) {
            if (view.loader().refersTo(loader)) {
                return view;
            }
        }
        return null;
    }

    private synchronized View add(ClassLoader loader, LoadedSchema base) {
        View view = find(loader);
        if (view == null) {
            view = new View(new WeakReference<>(loader), load(loader, base));
            List<View> alive = new ArrayList<>(views);
            alive.removeIf(other -> other.loader().refersTo(null));
            alive.add(view);
            views = List.copyOf(alive);
        }
        return view;
    }

    private @Nullable LoadedSchema load(ClassLoader loader, LoadedSchema base) {
        HostProvider provider = base.provider();
        if (!sees(loader, provider.host())) {
            return null;
        }
        List<URL> extensions = new ExtensionFiles(List.of(hostLoader, loader)).apply(base.id());
        // A tool that restarts an application may leave its folder on the parent's classpath too, and edit it.
        return base.model().hasExactly(extensions)
                ? null
                : new LoadedSchema(SchemaModel.read(provider.schemaFile(), id -> extensions), provider, null);
    }

    /** A loader with another copy of the host, or with none, holds another program's extensions. */
    private static boolean sees(ClassLoader loader, Class<?> host) {
        try {
            return Class.forName(host.getName(), false, loader) == host;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }
}
