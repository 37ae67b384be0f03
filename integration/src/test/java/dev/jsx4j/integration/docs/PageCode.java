package dev.jsx4j.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.MarkupException;
import dev.jsx4j.compiler.ClasspathSchemas;
import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.integration.Folders;
import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The Java of a page as one program. A {@link Fence} that is no whole file gets a class that is named for its line. */
final class PageCode {
    private static final String RESOURCES = "src/main/resources/";
    private static final String PACKAGE_OR_IMPORT = "(package|import) .*";

    private final Page page;
    private final List<SourceFile> sources = new ArrayList<>();
    private final Path resources;
    private @Nullable ClassLoader loader;

    PageCode(Page page) throws IOException {
        this.page = page;
        this.resources = Files.createTempDirectory(Path.of("target"), "page").toAbsolutePath();
        for (Fence fence : page.fences()) {
            if (fence.is("save") && fence.argument().startsWith(RESOURCES)) {
                Folders.write(resources.resolve(fence.argument().substring(RESOURCES.length())), fence.body());
            } else if (fence.is("output") || compiles(fence)) {
                sources.add(sourceOf(fence));
            }
        }
    }

    /** Returns whether a block is part of the program. */
    boolean compiles(Fence fence) {
        return fence.isJava() && (fence.is("") || fence.is("given") || (fence.is("save") && !page.makesHost()));
    }

    /** Compiles the program, which must give no error and no warning. */
    ClassLoader load() throws IOException {
        if (loader == null) {
            Compilation compilation = compile(sources);
            assertThat(report(compilation))
                    .as("What the build says of %s", page)
                    .isEmpty();
            URL[] folders = {resources.toUri().toURL()};
            loader = compilation.classLoader(new URLClassLoader(folders, PageCode.class.getClassLoader()));
        }
        return loader;
    }

    /** Returns the class that a block declares, or was given. */
    Class<?> classOf(Fence fence) throws IOException, ClassNotFoundException {
        String packagePrefix = headOf(fence)
                .lines()
                .filter(line -> line.startsWith("package "))
                .map(line -> line.substring("package ".length()).replace(';', '.'))
                .collect(Collectors.joining());
        return load().loadClass(packagePrefix + sourceOf(fence).baseName());
    }

    /** Evaluates the expression of a block that is marked {@code output}. */
    String outputOf(Fence fence) throws Exception {
        Callable<?> expression = (Callable<?>) classOf(fence).getConstructor().newInstance();
        try {
            return String.valueOf(expression.call());
        } catch (MarkupException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }

    /** Returns what the build says when a block joins the program, in place of a file of the same name. */
    String refusalOf(Fence fence) throws IOException {
        SourceFile refused = sourceOf(fence);
        List<SourceFile> program = new ArrayList<>(sources);
        program.removeIf(source -> source.name().equals(refused.name()));
        program.add(refused);
        return report(compile(program));
    }

    private SourceFile sourceOf(Fence fence) {
        if (!fence.is("output") && fence.fileName().isPresent()) {
            return SourceFile.of(fence.fileName().get(), fence.body());
        }
        String name = "Line" + fence.line();
        String body = fence.body().replaceAll("(?m)^" + PACKAGE_OR_IMPORT, "").strip();
        String type = fence.is("output")
                ? "public class %s implements java.util.concurrent.Callable<Object> {\npublic Object call() throws Exception {\nreturn %s;\n}}"
                        .formatted(name, fence.argument())
                // The "if" lets the statements end with a return of their own.
                : "class %s { Object run(%s) throws Exception { if (true) {\n%s\n} return null; }}"
                        .formatted(name, fence.argument(), body.startsWith("<") ? "return " + body + ";" : body);
        return SourceFile.of(name + ".jvx", headOf(fence) + "\nimport java.util.*;\nimport dev.jsx4j.*;\n" + type);
    }

    /** Returns the package and imports of the nearest whole file at or above a block, and those of the block itself. */
    private String headOf(Fence fence) {
        String nearestFile = page.fences().stream()
                .filter(above ->
                        above.line() <= fence.line() && above.fileName().isPresent() && compiles(above))
                .reduce((first, second) -> second)
                .map(Fence::body)
                .orElse("");
        return (nearestFile + (fence.is("output") ? "" : fence.body()))
                .lines()
                .filter(line -> line.matches(PACKAGE_OR_IMPORT))
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    private Compilation compile(List<SourceFile> program) throws IOException {
        try (ClasspathSchemas schemas = new ClasspathSchemas(Run.classpath(), List.of(resources));
                TemplateCompiler compiler = TemplateCompiler.builder()
                        .schemas(schemas.discover())
                        .classpath(Run.classpath())
                        .strict(true)
                        .build()) {
            return compiler.compile(program);
        }
    }

    private static String report(Compilation compilation) {
        return compilation.diagnostics().stream().map(Diagnostic::toString).collect(Collectors.joining("\n"));
    }
}
