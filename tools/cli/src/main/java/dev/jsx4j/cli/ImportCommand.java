package dev.jsx4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.cli.print.ComponentPrinter;
import dev.jsx4j.cli.waive.DraftWaivers;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.formatter.TemplateFormatter;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Limits;
import dev.jsx4j.spi.Draft;
import dev.jsx4j.spi.DraftImporter;
import dev.jsx4j.spi.Importer;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Prints a component that renders to a host's payload or page.")
final class ImportCommand extends HostCommand {
    @Parameters(paramLabel = "FILE", description = "The payload or page, or - for standard input.")
    private Path file = Path.of("");

    @Option(names = "--name", paramLabel = "N", description = "The component's name. Default: Imported.")
    private String name = "Imported";

    @Override
    void run(AvailableHosts hosts, CommandReport report) throws IOException {
        InputFile payload = InputFile.of(file, terminal());
        report.nowAbout(payload.name());
        Schema schema = hosts.only(payload.name());
        if (!ComponentPrinter.canBeNamed(schema, name)) {
            throw new WrongCall(
                    "--name must be a Java name that the template does not already use, not '" + name + "'.");
        }
        List<Path> importerJars = terminal().bundledHosts().importerJars(schema.id());
        try (URLClassLoader loader = Classpaths.loader(importerJars, hosts.loader())) {
            for (DraftImporter importer : ServiceLoader.load(DraftImporter.class, loader)) {
                if (importer.host() == schema.provider().host()) {
                    printDraft(schema, importer.read(schema, payload.readBytes(Limits.TEMPLATE_BYTES), payload.name()));
                    return;
                }
            }
        }
        Importer importer = schema.provider()
                .importer()
                .orElseThrow(() -> new WrongCall("the host '" + schema.id() + "' has no importer."));
        print(
                schema,
                ComponentPrinter.print(schema, importer.read(schema, payload.readJson(report), payload.name()), name));
    }

    private void printDraft(Schema schema, Draft unchecked) throws IOException {
        Draft draft = DraftWaivers.addTo(unchecked, schema);
        print(schema, ComponentPrinter.print(schema, draft, name));
        draft.notes().forEach(terminal()::message);
    }

    private void print(Schema schema, String template) throws IOException {
        SourceFile source = SourceFile.of(name + ".jvx", withinLimit(template));
        terminal().result(withinLimit(new TemplateFormatter(List.of(schema)).format(source)));
    }

    private static String withinLimit(String template) {
        if (template.getBytes(UTF_8).length > Limits.TEMPLATE_BYTES) {
            throw new MarkupException(new Problem(
                    Location.UNKNOWN,
                    Codes.TOO_LARGE,
                    "its template would be larger than the limit of " + Limits.TEMPLATE_BYTES / Limits.MEGABYTE + " MB",
                    "Import it in pieces."));
        }
        return template;
    }
}
