package dev.jsx4j.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to render, for {@code render} and {@code preview}. */
final class RenderOptions {
    @Parameters(paramLabel = "FILE", description = "A template or a JSON tree.")
    Path file = Path.of("");

    @Option(names = "--data", paramLabel = "F.json", description = "A JSON object with the component's attributes.")
    @Nullable
    Path data;

    @Option(names = "--trusted", description = "Let JSON carry script, raw markup and the like.")
    boolean trusted;

    @Mixin
    EncodingOption encoding = new EncodingOption();

    List<Path> paths() {
        return data == null ? List.of(file) : List.of(file, data);
    }
}
