package dev.jsx4j.integration.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.ClasspathSchemas;
import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.integration.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The README and the docs of the release. The {@code jvx} fences of one page may use each other, the example of a custom
 * host, and that of an extension.
 *
 * @param examples the folder in which the examples were built
 * @param libraries the hosts, and whatever else the fences may use
 */
record Manual(Path root, Path examples, List<Path> libraries) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^ *```jvx\\b[^\\n]*\\n(.*?)^ *```");

    List<Path> pagesWithTemplates() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : List.of(root.resolve("README.md"), root.resolve("docs"))) {
            for (Path file : Folders.filesBelow(page)) {
                if (file.toString().endsWith(".md") && Files.readString(file).contains("```jvx")) {
                    pages.add(root.relativize(file));
                }
            }
        }
        return pages;
    }

    List<Diagnostic> errorsIn(Path page) throws IOException {
        return compile(page).diagnostics().stream().filter(Diagnostic::isError).toList();
    }

    /** Compiles the fences of a page with today's compiler and hosts. */
    private Compilation compile(Path page) throws IOException {
        List<Path> classpath = new ArrayList<>(libraries);
        for (String example : List.of("custom-host", "html-extension")) {
            classpath.add(examples.resolve(example + "/target/classes"));
        }
        try (ClasspathSchemas schemas = new ClasspathSchemas(classpath, List.of());
                TemplateCompiler compiler = TemplateCompiler.builder()
                        .schemas(schemas.discover())
                        .classpath(classpath)
                        .build()) {
            return compiler.compile(templatesOf(page));
        }
    }

    private List<SourceFile> templatesOf(Path page) throws IOException {
        String text = Files.readString(root.resolve(page));
        List<SourceFile> fences = new ArrayList<>();
        for (Matcher fence = FENCE.matcher(text); fence.find(); ) {
            // Padded, so that an error has the line that it has in the page.
            int line = (int) text.substring(0, fence.start(1)).lines().count();
            String name = page.toString().replace(".md", "_" + (fences.size() + 1) + ".jvx");
            fences.add(SourceFile.of(name, "\n".repeat(line) + fence.group(1)));
        }
        assertThat(fences).hasSize(text.split("(?m)^ *```jvx", -1).length - 1);
        return fences;
    }
}
