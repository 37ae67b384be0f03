package dev.jsx4j.cli;

import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.source.Diagnostic.Severity;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Checks templates, JSON trees and folders of them: markup and Java.")
final class CheckCommand extends HostCommand {
    private static final List<String> TREE_KEYS = List.of("tag", "attributes", "children");

    /** The values of {@code --format}, in lower case because picocli matches the constants' names. */
    enum Format {
        text,
        json
    }

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A file, a folder, or - for standard input.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "With json, print the diagnostics to standard output as one array.")
    private Format format = Format.text;

    @Option(names = "--trusted", description = "Let JSON trees carry script, raw markup and the like.")
    private boolean trusted;

    @Option(names = "--strict", description = "Treat every warning as an error.")
    private boolean strict;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Override
    boolean isStrict() {
        return strict;
    }

    @Override
    void run(AvailableHosts hosts, CommandReport report) throws IOException {
        List<InputFinder.Found> files = InputFinder.find(paths, Set.of("jvx", "json"), terminal());
        // Loading the schemas first reports a broken one once, and not again for each file.
        hosts.schemas();
        List<SourceFile> templates = new ArrayList<>();
        for (InputFinder.Found file : files) {
            InputFile input = file.input();
            report.nowAbout(input.name());
            report.catching(() -> {
                if (input.isJson()) {
                    checkTree(file, hosts, report);
                } else {
                    templates.add(input.readSource(encoding.charset));
                }
            });
            report.forget(input.name());
        }
        if (templates.isEmpty()) {
            // With templates, the compiler reports these.
            for (Schema schema : hosts.schemas()) {
                Checker.of(schema).schemaWarnings().forEach(warning -> report.add(Severity.WARNING, warning));
            }
        } else {
            report.nowAbout(templates.size() == 1 ? templates.get(0).name() : "");
            try (TemplateCompiler compiler = hosts.compiler(encoding.charset)) {
                report.add(compiler.check(templates));
            }
        }
    }

    @Override
    void show(CommandReport report) throws IOException {
        if (format == Format.json) {
            terminal().result(report.json());
        } else {
            super.show(report);
        }
    }

    private void checkTree(InputFinder.Found file, AvailableHosts hosts, CommandReport report) throws IOException {
        String name = file.input().name();
        String json = file.input().readJson(report);
        if (!file.named() && isOtherJson(json, name)) {
            terminal().message("skipped " + name + ", which has none of a JSON tree's keys.");
        } else {
            Checker.CheckedTree tree = Checker.of(hosts.only(name)).checkTree(json, name, trusted);
            tree.problems().forEach(problem -> report.add(Severity.ERROR, problem));
            tree.warnings().forEach(warning -> report.add(Severity.WARNING, warning));
        }
    }

    /** Returns whether the JSON is no tree but, say, a data file that stands in the same folder as a template. */
    private static boolean isOtherJson(String json, String name) {
        return Json.parse(json, name) instanceof Map<?, ?> object
                && !object.isEmpty()
                && object.keySet().stream().map(String::valueOf).noneMatch(CheckCommand::isTreeKey);
    }

    private static boolean isTreeKey(String key) {
        return TREE_KEYS.stream().anyMatch(key::equalsIgnoreCase);
    }
}
