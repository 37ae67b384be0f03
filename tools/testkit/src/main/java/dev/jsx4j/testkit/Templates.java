package dev.jsx4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.spi.Schema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Compiles templates inside a test, with one host and the test's classpath.
 *
 * <pre>{@code
 * Templates<Memo> templates = Templates.of(Memo.class);
 * templates.assertAccepted("<memo><para>Hello</para></memo>");
 * templates.assertRefused("<memo>Hello</memo>", "misplaced-text");
 * }</pre>
 *
 * <p>A template that starts with {@code <} is one markup expression, in which {@code Elements.each} and
 * {@code java.util} are imported. Any other is a whole {@code .jvx} file.
 *
 * @param <H> the host's class
 */
public final class Templates<H> {
    private static final String CLASS_NAME = "TestedTemplate";

    private final Class<H> host;
    private final Schema schema;

    private Templates(Class<H> host) {
        this.host = host;
        this.schema = Schema.of(host);
    }

    /** Returns the assertions for a host, with the extensions that are on its classpath. */
    public static <H> Templates<H> of(Class<H> host) {
        TestClasspath.requireNoModulePath();
        return new Templates<>(host);
    }

    /** Asserts that a template compiles. */
    public void assertAccepted(String template) {
        requireNoError(compile(template), template);
    }

    /**
     * Asserts that a template does not compile, and that every error has this code, so that a slip in the test cannot
     * hide behind the expected one.
     *
     * @return the first error, for a look at its message and place
     */
    public Problem assertRefused(String template, String code) {
        List<Diagnostic> errors = errorsOf(compile(template));
        if (errors.isEmpty()
                || !errors.stream().allMatch(error -> error.problem().code().equals(code))) {
            throw failure("refused with " + code, template, errors);
        }
        return errors.get(0).problem();
    }

    /** Asserts that a markup expression compiles, and returns its value. */
    @SuppressWarnings("unchecked") // The class that sourceOf() writes supplies an Element<H>.
    public Element<H> element(String markup) {
        if (!isExpression(markup)) {
            throw new IllegalArgumentException("Only a markup expression has a value, not: " + markup);
        }
        Compilation compilation = compile(markup);
        requireNoError(compilation, markup);
        try {
            Constructor<?> constructor = compilation
                    .classLoader(host.getClassLoader())
                    .loadClass(CLASS_NAME)
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return ((Supplier<Element<H>>) constructor.newInstance()).get();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The compiled template cannot be loaded", e);
        }
    }

    /**
     * Asserts that a markup expression compiles, and returns what the host's provider writes for it.
     *
     * @throws dev.jsx4j.MarkupException if it is refused when it is rendered
     */
    public String render(String markup) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            schema.provider().render(schema, element(markup), "", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    private Compilation compile(String template) {
        try (TemplateCompiler compiler = TemplateCompiler.builder()
                .schemas(List.of(schema))
                .classpath(TestClasspath.with(host))
                .build()) {
            return compiler.compile(List.of(SourceFile.of(CLASS_NAME + ".jvx", sourceOf(template))));
        }
    }

    /**
     * Wraps a markup expression in a class that opens on the expression's first line, so that errors keep their line
     * numbers.
     */
    private String sourceOf(String template) {
        if (!isExpression(template)) {
            return template;
        }
        String element = "dev.jsx4j.Element<" + host.getCanonicalName() + ">";
        return "import static dev.jsx4j.Elements.each; import java.util.*; class " + CLASS_NAME
                + " implements java.util.function.Supplier<" + element + "> { public " + element + " get() { return "
                + template + "\n; } }";
    }

    private static boolean isExpression(String template) {
        return template.stripLeading().startsWith("<");
    }

    private static void requireNoError(Compilation compilation, String template) {
        if (compilation.hasErrors()) {
            throw failure("accepted", template, errorsOf(compilation));
        }
    }

    private static List<Diagnostic> errorsOf(Compilation compilation) {
        return compilation.diagnostics().stream().filter(Diagnostic::isError).toList();
    }

    private static AssertionError failure(String expected, String template, List<Diagnostic> errors) {
        String found = errors.stream()
                .map(Diagnostic::problem)
                .map(error ->
                        "\n  line " + error.location().line() + ": " + error.message() + " [" + error.code() + "]")
                .collect(Collectors.joining());
        return new AssertionError("Expected this template to be " + expected + ":\n" + template.indent(2)
                + (errors.isEmpty() ? "but it was accepted." : "but it was refused:" + found));
    }
}
