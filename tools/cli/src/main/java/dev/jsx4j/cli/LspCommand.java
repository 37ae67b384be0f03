package dev.jsx4j.cli;

import dev.jsx4j.lsp.TemplateServer;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Runs the language server on standard input and output.")
final class LspCommand extends HostCommand {
    @Option(names = "--stdio", hidden = true)
    @SuppressWarnings("UnusedVariable") // Some editors always pass it, and there is no other transport.
    private boolean stdio;

    private int serverExitCode;

    @Override
    void run(AvailableHosts hosts, CommandReport report) throws IOException {
        serverExitCode =
                TemplateServer.serve(terminal().in(), terminal().out(), hosts.schemas(), hosts.compileClasspath());
    }

    @Override
    int exitCodeWithoutErrors() {
        return serverExitCode;
    }
}
