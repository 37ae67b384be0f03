package dev.jsx4j.cli;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.spi.Schema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "render", description = "Renders a JSON tree, or a template's component with its data.")
final class RenderCommand extends HostCommand {
    @Mixin
    private RenderOptions options = new RenderOptions();

    @Option(
            names = "--out",
            paramLabel = "F",
            description = "Replace this file, whole or not at all. Its extension may choose the host's format.")
    private @Nullable Path out;

    @Option(
            names = "--lenient",
            description = "Render as in production: warn of data that breaks the schema, and go on if the host can.")
    private boolean lenient;

    @Override
    void run(AvailableHosts hosts, CommandReport report) throws IOException {
        Path target = InputFile.isDash(out) ? null : out;
        if (InputFile.isDash(options.file) && InputFile.isDash(options.data)) {
            throw new WrongCall("only one of FILE and --data can be standard input.");
        } else if (target != null && Files.isDirectory(target)) {
            throw new WrongCall("--out names the folder " + target + ". Name a file.");
        }
        InputFile file = InputFile.of(options.file, terminal());
        InputFile data = options.data == null ? null : InputFile.of(options.data, terminal());
        Optional<Renderable> loaded = Renderable.from(file, data, options, lenient, hosts, report);
        if (loaded.isEmpty()) {
            return;
        }
        // Rendered to memory first, so that a failure writes nothing.
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        Schema schema = loaded.get().schema();
        String extension = target == null ? "" : InputFile.extensionOf(target);
        if (lenient) {
            schema.provider().renderLeniently(schema, loaded.get().element(), extension, result);
        } else {
            schema.provider().render(schema, loaded.get().element(), extension, result);
        }
        if (target == null) {
            terminal().result(result.toByteArray());
        } else {
            refuseToReplaceAnInput(target, report);
            OutputFiles.write(target, result.toByteArray());
        }
    }

    private void refuseToReplaceAnInput(Path target, CommandReport report) throws IOException {
        List<Path> inputs = new ArrayList<>(options.paths());
        report.sources().stream().map(SourceFile::path).forEach(path -> path.ifPresent(inputs::add));
        for (Path input : inputs) {
            if (Files.isRegularFile(target) && Files.isRegularFile(input) && Files.isSameFile(input, target)) {
                throw new WrongCall("--out would replace the input " + input + ". Name another file.");
            }
        }
    }
}
