package dev.jsx4j.benchmarks;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import gg.jte.output.Utf8ByteOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import java.nio.file.Path;

/** jte at its fastest: precompiled, with binary static content for bytes and a reused buffer for strings. */
public final class Jte {
    private static final Path BINARY_CLASSES = Path.of("target/jte-binary");
    private static final Path TEXT_CLASSES = Path.of("target/jte-text");

    private final TemplateEngine binary = TemplateEngine.createPrecompiled(BINARY_CLASSES, ContentType.Html);
    private final TemplateEngine text = TemplateEngine.createPrecompiled(TEXT_CLASSES, ContentType.Html);
    private final StringOutput reused = new StringOutput();

    /** Must run once before anything is rendered, and not in a JVM that is measured. */
    public static void precompile() {
        for (Path classes : new Path[] {BINARY_CLASSES, TEXT_CLASSES}) {
            TemplateEngine engine = TemplateEngine.create(
                    new DirectoryCodeResolver(Path.of("src/main/jte")),
                    classes,
                    ContentType.Html,
                    null,
                    "gg.jte.generated.precompiled");
            engine.setBinaryStaticContent(classes.equals(BINARY_CLASSES));
            engine.setTrimControlStructures(true);
            engine.precompileAll();
        }
    }

    /** Renders as an application that has just started does, with one engine. */
    public static String firstString(String template, Object model) {
        StringOutput out = new StringOutput();
        TemplateEngine.createPrecompiled(TEXT_CLASSES, ContentType.Html).render(template, model, out);
        return out.toString();
    }

    public byte[] bytes(String template, Object model) {
        Utf8ByteOutput out = new Utf8ByteOutput();
        binary.render(template, model, out);
        return out.toByteArray();
    }

    public String string(String template, Object model) {
        reused.reset();
        text.render(template, model, reused);
        return reused.toString();
    }
}
