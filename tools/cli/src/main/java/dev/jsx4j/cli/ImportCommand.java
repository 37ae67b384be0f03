package dev.jsx4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.cli.print.ComponentPrinter;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Limits;
import dev.jsx4j.spi.Importer;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Prints a component that renders to a host's payload.")
final class ImportCommand extends HostCommand {
    @Parameters(paramLabel = "FILE", description = "The payload, or - for standard input.")
    private Path file = Path.of("");

    @Option(names = "--name", paramLabel = "N", description = "The component's name. Default: Imported.")
    private String name = "Imported";

    @Override
    void run(AvailableHosts hosts, CommandReport report) throws IOException {
        InputFile payload = InputFile.of(file, terminal());
        report.nowAbout(payload.name());
        Schema schema = hosts.only(payload.name());
        Importer importer = schema.provider()
                .importer()
                .orElseThrow(() -> new WrongCall("the host '" + schema.id() + "' has no importer."));
        if (!ComponentPrinter.canBeNamed(schema, name)) {
            throw new WrongCall("--name must be a Java name that the printed file does not need, not '" + name + "'.");
        }
        byte[] template = ComponentPrinter.print(
                        schema, importer.read(schema, payload.readJson(report), payload.name()), name)
                .getBytes(UTF_8);
        if (template.length > Limits.TEMPLATE_BYTES) {
            throw new MarkupException(new Problem(
                    Location.UNKNOWN,
                    Codes.TOO_LARGE,
                    "its template would be larger than the limit of " + Limits.TEMPLATE_BYTES / Limits.MEGABYTE + " MB",
                    "Import it in pieces."));
        }
        terminal().result(template);
    }
}
