package dev.jsx4j.cli;

import dev.jsx4j.Component;
import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.cli.data.DataBinder;
import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.Diagnostic.Severity;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An element that is ready to render: a JSON tree, or a template's component with its data. */
record Renderable(Schema schema, Element<?> element) {
    /** Returns nothing if the template did not compile, which the report then explains. */
    static Optional<Renderable> from(
            InputFile file,
            @Nullable InputFile data,
            RenderOptions options,
            boolean lenient,
            AvailableHosts hosts,
            CommandReport report)
            throws IOException {
        report.nowAbout(file.name());
        if (file.isJson()) {
            if (data != null) {
                throw new WrongCall("--data is for templates, but " + file.name() + " is a JSON tree.");
            }
            Schema schema = hosts.only(file.name());
            Checker checker = Checker.of(schema);
            Checker.CheckedTree tree = checker.checkTree(file.readJson(report), file.name(), options.trusted);
            // A lenient renderer reports the waivable breaches itself. The others include all that makes a tree unsafe.
            Set<String> tolerated = lenient ? checker.vocabulary().waivableCodes() : Set.of();
            if (!tree.problems().stream().map(Problem::code).allMatch(tolerated::contains)) {
                throw new MarkupException(tree.problems());
            }
            return Optional.of(new Renderable(schema, tree.element()));
        }
        SourceFile source = file.readSource(options.encoding.charset);
        Compilation compilation;
        try (TemplateCompiler compiler = hosts.compiler(options.encoding.charset)) {
            compilation = compiler.compile(List.of(source));
        }
        report.add(compilation);
        if (compilation.hasErrors()) {
            return Optional.empty();
        }
        CompiledFile compiled = compilation.file(source);
        Class<?> component = componentOf(compiled, compilation.classLoader(hosts.loader()));
        Schema schema = compiled.schema().isPresent() ? compiled.schema().get() : hosts.only(file.name());
        DataBinder binder = new DataBinder(schema, options.trusted, warning -> report.add(Severity.WARNING, warning));
        return Optional.of(new Renderable(schema, (Element<?>) instantiate(component, data, binder, report)));
    }

    /** Returns the top-level component that is named as the file is, else the only one. */
    private static Class<?> componentOf(CompiledFile file, ClassLoader loader) {
        List<Class<?>> components = new ArrayList<>();
        for (String name : file.typeNames()) {
            Class<?> type = load(name, loader);
            if (Component.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
                if (Modifier.isPublic(type.getModifiers())
                        || file.source().fileName().startsWith(type.getSimpleName() + ".")) {
                    return type;
                }
                components.add(type);
            }
        }
        if (components.size() != 1) {
            throw components.isEmpty()
                    ? noComponent("this file has no top-level component", "Declare a record that implements Component.")
                    : noComponent(
                            "this file has several top-level components",
                            "Give the one to render the same name as the file.");
        }
        return components.get(0);
    }

    private static Class<?> load(String name, ClassLoader loader) {
        try {
            return loader.loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The compiler made no class " + name, e);
        }
    }

    private static Object instantiate(
            Class<?> component, @Nullable InputFile data, DataBinder binder, CommandReport report) {
        String name = component.getSimpleName();
        if (component.isRecord() && data != null) {
            return binder.bind(component, data.readJson(report), data.name());
        } else if (component.isRecord() && DataBinder.requiredKeys(component).isEmpty()) {
            return binder.bind(component, "{}", "");
        } else if (data != null) {
            throw noComponent(name + " is not a record, so it cannot take data", "Make it a record.");
        }
        try {
            Constructor<?> constructor = component.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (InvocationTargetException e) {
            throw new ExceptionInInitializerError(e.getCause());
        } catch (ReflectiveOperationException e) {
            if (!component.isRecord()) {
                throw noComponent(name + " has no constructor without parameters", "Make it a record.");
            }
            throw new MarkupException(new Problem(
                    Location.UNKNOWN,
                    "missing-data",
                    name + " needs data: " + String.join(", ", DataBinder.requiredKeys(component)),
                    "Pass --data with a JSON object that has these keys."));
        }
    }

    private static MarkupException noComponent(String message, String advice) {
        return new MarkupException(new Problem(Location.UNKNOWN, "no-component", message, advice));
    }
}
