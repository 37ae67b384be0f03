package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.ClasspathSchemas;
import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles each {@code jvx} fence of the manual. The fences of one page may use each other, the example of a custom
 * host, and that of an extension.
 */
@Tag("slow")
class DocsIT {
    private static final Pattern FENCE = Pattern.compile("(?ms)^ *```jvx\\b[^\\n]*\\n(.*?)^ *```");

    static Stream<Path> pagesWithTemplates() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : Stream.concat(
                        Stream.of(Run.ROOT.resolve("README.md")), Folders.filesBelow(Run.ROOT.resolve("docs")).stream())
                .toList()) {
            if (page.toString().endsWith(".md")
                    && Files.exists(page)
                    && Files.readString(page).contains("```jvx")) {
                pages.add(Run.ROOT.relativize(page));
            }
        }
        return pages.stream();
    }

    @ParameterizedTest
    @MethodSource("pagesWithTemplates")
    void everyTemplateCompiles(Path page) throws IOException {
        String text = Files.readString(Run.ROOT.resolve(page));
        List<SourceFile> fences = new ArrayList<>();
        for (Matcher fence = FENCE.matcher(text); fence.find(); ) {
            // Padded, so that an error has the line that it has in the page.
            int line = (int) text.substring(0, fence.start(1)).lines().count();
            String name = page.toString().replace(".md", "_" + (fences.size() + 1) + ".jvx");
            fences.add(SourceFile.of(name, "\n".repeat(line) + fence.group(1)));
        }
        assertThat(fences).hasSize(text.split("(?m)^ *```jvx", -1).length - 1);
        List<Path> classpath = classpath();
        try (ClasspathSchemas schemas = new ClasspathSchemas(classpath, List.of());
                TemplateCompiler compiler = TemplateCompiler.builder()
                        .schemas(schemas.discover())
                        .classpath(classpath)
                        .build()) {
            assertThat(compiler.compile(fences).diagnostics())
                    .filteredOn(Diagnostic::isError)
                    .isEmpty();
        }
    }

    private static List<Path> classpath() {
        List<Path> classpath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                classpath.add(Path.of(entry));
            }
        }
        for (String example : List.of("custom-host", "html-extension")) {
            classpath.add(Path.of("target/examples", example, "target/classes"));
        }
        return classpath;
    }
}
