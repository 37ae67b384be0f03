package dev.jsx4j.cli;

import dev.jsx4j.compiler.SourceFile;
import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.internal.json.JsonReader;
import dev.jsx4j.internal.tree.TreeReader;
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

    /** Spelled as they are typed. */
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

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Override
    void run(Hosts hosts, Report report) throws IOException {
        List<InputFinder.Found> files = InputFinder.find(paths, Set.of("jvx", "json"), terminal());
        // A broken schema is reported once, and not for each file.
        hosts.schemas();
        List<SourceFile> templates = new ArrayList<>();
        for (InputFinder.Found file : files) {
            Input input = file.input();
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
        if (!templates.isEmpty()) {
            report.nowAbout(templates.size() == 1 ? templates.get(0).name() : "");
            try (TemplateCompiler compiler = hosts.compiler(encoding.charset)) {
                report.add(compiler.check(templates));
            }
        }
    }

    @Override
    void show(Report report) throws IOException {
        if (format == Format.json) {
            terminal().result(report.json());
        } else {
            super.show(report);
        }
    }

    private void checkTree(InputFinder.Found file, Hosts hosts, Report report) throws IOException {
        String name = file.input().name();
        String json = file.input().readJson(report);
        if (!file.named() && isOtherJson(json, name)) {
            terminal().message("passed over " + name + ", which has none of a tree's keys.");
        } else {
            TreeReader.read(hosts.only(name), json, name, trusted);
        }
    }

    /** Data files and schemas stand in the same folders as templates do. */
    private static boolean isOtherJson(String json, String name) {
        return JsonReader.read(json, name) instanceof Map<?, ?> object
                && !object.isEmpty()
                && object.keySet().stream().map(String::valueOf).noneMatch(CheckCommand::isTreeKey);
    }

    private static boolean isTreeKey(String key) {
        return TREE_KEYS.stream().anyMatch(key::equalsIgnoreCase);
    }
}
