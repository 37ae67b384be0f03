package dev.jsx4j.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.formatter.TemplateFormatter;
import dev.jsx4j.integration.Run;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.xml.sax.InputSource;
import tools.jackson.databind.json.JsonMapper;

/** Checks each block of code in every Markdown file, as {@link Fence} describes. */
class SnippetsTest {
    /** The pages of a plain run. The slow run checks all. */
    private static final List<String> SAMPLE = List.of("README.md", "docs/components.md", "docs/nesting.md");

    private static final JsonMapper JSON = new JsonMapper();
    private static final TemplateFormatter FORMATTER =
            new TemplateFormatter(Schema.discover(SnippetsTest.class.getClassLoader()));

    @TestFactory
    List<DynamicTest> everySnippetIsTrue() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Page page : Page.all()) {
            if (!page.fences().isEmpty() && (Boolean.getBoolean("jsx4j.slow") || SAMPLE.contains(page.toString()))) {
                tests.add(dynamicTest(page.toString(), () -> check(page)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void check(Page page) throws IOException {
        PageCode code = new PageCode(page);
        List<Fence> fences = page.fences();
        if (fences.stream().anyMatch(code::compiles)) {
            code.load();
        }
        List<Executable> checks = new ArrayList<>();
        for (Iterator<Fence> rest = fences.iterator(); rest.hasNext(); ) {
            Fence fence = rest.next();
            if (fence.is("refused")) {
                String printed = rest.next().body().stripTrailing();
                checks.add(() -> assertThat(printed).as("%s", fence).isEqualTo(code.refusalOf(fence)));
            }
            checks.add(() -> checkMark(page, code, fence));
            checks.add(() -> checkLanguage(code, fence));
        }
        assertAll(page.toString(), checks);
    }

    private static void checkMark(Page page, PageCode code, Fence fence) throws Exception {
        switch (fence.mark()) {
            case "output" -> checkOutput(fence, code.outputOf(fence));
            case "from" -> {
                Path file = Run.ROOT.resolve(fence.argument());
                if (Files.exists(file) || !page.makesHost()) {
                    assertThat(fence.isExcerptOf(Files.readString(file)))
                            .as("%s stands in %s", fence, file)
                            .isTrue();
                }
            }
            case "" -> assertThat(fence.language()).as("%s needs a mark", fence).isNotIn("", "text", "html", "diff");
            default -> assertThat(fence.mark()).as("%s", fence).isIn("refused", "given", "save", "edit", "sketch");
        }
    }

    private static void checkOutput(Fence fence, String real) {
        String shown = fence.body().stripTrailing();
        switch (fence.language()) {
            case "json" -> assertThat(JSON.readTree(shown)).as("%s", fence).isEqualTo(JSON.readTree(real));
            case "html" -> assertThat(onOneLine(shown)).as("%s", fence).isEqualTo(onOneLine(real));
            default -> assertThat(shown).as("%s", fence).isEqualTo(real.stripTrailing());
        }
    }

    private static void checkLanguage(PageCode code, Fence fence) throws Exception {
        if (fence.is("from") || fence.is("sketch") || fence.is("output")) {
            return;
        }
        if (fence.language().equals("json")) {
            assertThatNoException().as("%s", fence).isThrownBy(() -> JSON.readTree(fence.body()));
        } else if (fence.language().equals("xml")) {
            String document = "<roots>" + fence.body().replaceFirst("<\\?xml .*\\?>", "") + "</roots>";
            DocumentBuilder parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
            assertThatNoException()
                    .as("%s", fence)
                    .isThrownBy(() -> parser.parse(new InputSource(new StringReader(document))));
        } else if (fence.fileName().isPresent()) {
            if (fence.language().equals("jvx")) {
                String formatted =
                        FORMATTER.format(SourceFile.of(fence.fileName().get(), fence.body()));
                assertThat(fence.body()).as("The layout of %s", fence).isEqualTo(formatted);
            }
            if (code.compiles(fence)) {
                runTests(code.classOf(fence));
            }
        }
    }

    private static void runTests(Class<?> type) {
        for (Method test : AnnotationSupport.findAnnotatedMethods(type, Test.class, HierarchyTraversalMode.TOP_DOWN)) {
            ReflectionSupport.invokeMethod(test, ReflectionSupport.newInstance(type));
        }
    }

    private static String onOneLine(String html) {
        return html.replaceAll("\n *", "");
    }
}
