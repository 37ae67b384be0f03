package dev.jsx4j.formatter.java;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Loads palantir-java-format so that it runs in any JVM, such as a user's Maven, with no {@code --add-exports}.
 *
 * <p>It needs packages that the module {@code jdk.compiler} does not export. Whoever defines a module layer may add
 * exports to it, so this loader makes a layer with a second copy of that module, and links the formatter to the copy.
 */
final class PalantirLoader extends ClassLoader {
    static final String JAVAC_MODULE = "jdk.compiler";

    private final ClassLoader javac;
    private final Set<String> javacPackages;

    PalantirLoader() {
        super(PalantirLoader.class.getClassLoader());
        ModuleLayer boot = ModuleLayer.boot();
        ModuleFinder onlyJavac = new OneModuleFinder(ModuleFinder.ofSystem(), JAVAC_MODULE);
        Configuration modules = boot.configuration().resolve(onlyJavac, ModuleFinder.of(), Set.of(JAVAC_MODULE));
        ModuleLayer.Controller layer =
                ModuleLayer.defineModulesWithOneLoader(modules, List.of(boot), getPlatformClassLoader());
        Module copy = layer.layer().findModule(JAVAC_MODULE).orElseThrow();
        this.javac = copy.getClassLoader();
        this.javacPackages = copy.getPackages();
        javacPackages.forEach(name -> layer.addExports(copy, name, getUnnamedModule()));
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (javacPackages.contains(name.substring(0, Math.max(name.lastIndexOf('.'), 0)))) {
            return javac.loadClass(name);
        } else if (!name.startsWith("com.palantir.javaformat.") && !name.equals(JavaFormatter.BRIDGE)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    /** Hides all other modules, so that the layer shares them with the running JVM. */
    private record OneModuleFinder(ModuleFinder all, String name) implements ModuleFinder {
        @Override
        public Optional<ModuleReference> find(String wanted) {
            return wanted.equals(name) ? all.find(name) : Optional.empty();
        }

        @Override
        public Set<ModuleReference> findAll() {
            return Set.of(all.find(name).orElseThrow());
        }
    }
}
