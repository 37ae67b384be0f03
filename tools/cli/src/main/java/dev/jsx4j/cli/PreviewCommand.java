package dev.jsx4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.cli.preview.FileWatch;
import dev.jsx4j.cli.preview.PreviewPages;
import dev.jsx4j.cli.preview.PreviewServer;
import dev.jsx4j.compiler.DeepStack;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.spi.Previewer;
import dev.jsx4j.spi.Schema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "preview", description = "Serves a local web page that shows the file, and reloads on each save.")
final class PreviewCommand extends HostCommand {
    private static final int LAST_PORT = 65_535;
    private static final int RENDER_SECONDS = 60;
    /** How often to compile again while a class is missing: its file cannot be watched before it exists. */
    private static final Duration LOOK_AGAIN = Duration.ofSeconds(3);

    private static final Duration NEVER = Duration.ofDays(10_000);

    @Mixin
    private RenderOptions options = new RenderOptions();

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on. Default: any free one.")
    private int port;

    private record Attempt(String page, CommandReport report) {}

    @Override
    void run(AvailableHosts hosts, CommandReport unused) throws IOException {
        checkCall();
        hosts.schemas();
        FileWatch watch = new FileWatch(options.paths());
        try {
            Attempt attempt = attempt(hosts);
            try (PreviewServer server = listen(attempt.page())) {
                terminal().result(server.address().toString());
                terminal().message("previewing " + options.file + ". Stop with Ctrl+C.");
                terminal().err().print(attempt.report().text());
                while (true) {
                    attempt.report().sources().forEach(source -> source.path().ifPresent(watch::add));
                    watch.awaitChange(mayLackASource(attempt.report()) ? LOOK_AGAIN : NEVER);
                    String before = attempt.report().text();
                    attempt = attempt(hosts);
                    server.show(attempt.page());
                    if (!attempt.report().text().equals(before)) {
                        terminal().err().print(attempt.report().text());
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void checkCall() {
        if (port < 0 || port > LAST_PORT) {
            throw new WrongCall("--port must be between 0 and " + LAST_PORT + ".");
        }
        for (Path path : options.paths()) {
            InputFile input = InputFile.of(path, terminal());
            if (InputFile.isDash(path) || !Files.isRegularFile(path)) {
                throw new WrongCall("preview watches files, and " + input.name() + " is not a file.");
            }
        }
    }

    private PreviewServer listen(String page) throws IOException {
        try {
            return new PreviewServer(port, page);
        } catch (BindException e) {
            throw new WrongCall("port " + port + " cannot be used: " + e.getMessage() + ". Choose another --port.");
        }
    }

    /** Renders on a thread of its own, so that a template that never ends does not end the watching. */
    private Attempt attempt(AvailableHosts hosts) throws InterruptedException {
        try {
            return DeepStack.start(() -> render(hosts)).get(RENDER_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            String message = "The template has not finished in " + RENDER_SECONDS + " seconds. Does it loop for ever?";
            return new Attempt(
                    PreviewPages.errors(options.file.toString(), List.of(message)), new CommandReport(false));
        } catch (ExecutionException e) {
            throw e.getCause() instanceof WrongCall wrong ? wrong : new IllegalStateException(e.getCause());
        }
    }

    private Attempt render(AvailableHosts hosts) {
        CommandReport report = new CommandReport(false);
        StringBuilder page = new StringBuilder();
        report.catching(() -> {
            InputFile data = options.data == null ? null : InputFile.file(options.data);
            Optional<Renderable> loaded =
                    Renderable.from(InputFile.file(options.file), data, options, false, hosts, report);
            if (loaded.isPresent()) {
                page.append(pageOf(loaded.get()));
            }
        });
        List<String> shown =
                report.diagnostics().stream().map(Diagnostic::toString).toList();
        return new Attempt(
                report.hasErrors() ? PreviewPages.errors(options.file.toString(), shown) : page.toString(), report);
    }

    private String pageOf(Renderable loaded) throws IOException {
        Schema schema = loaded.schema();
        Optional<Previewer> previewer = schema.provider().previewer();
        if (previewer.isPresent()) {
            return previewer.get().page(schema, loaded.element());
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        schema.provider().render(schema, loaded.element(), "", text);
        return PreviewPages.text(options.file.toString(), text.toString(UTF_8));
    }

    private static boolean mayLackASource(CommandReport report) {
        return report.diagnostics().stream()
                .map(diagnostic -> diagnostic.problem().code())
                .anyMatch(List.of(CompilerCodes.UNKNOWN_COMPONENT, CompilerCodes.JAVA_UNKNOWN_TYPE)::contains);
    }
}
