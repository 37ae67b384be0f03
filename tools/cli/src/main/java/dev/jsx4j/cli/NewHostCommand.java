package dev.jsx4j.cli;

import dev.jsx4j.cli.skeleton.HostSkeleton;
import dev.jsx4j.cli.skeleton.NewFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "new-host", description = "Writes a Maven project with a small working host, to grow into your own.")
final class NewHostCommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable Main main;

    @Parameters(paramLabel = "ID", description = "The host's name in lower case, such as memo or release-notes.")
    private String id = "";

    @Option(names = "--package", paramLabel = "NAME", description = "The host's package. Default: com.example.ID")
    private @Nullable String packageName;

    @Option(names = "--xml", description = "Render with the XML writer, so that the host needs no renderer.")
    private boolean writesXml;

    @Option(names = "--out", paramLabel = "DIR", description = "A new or empty folder. Default: ID-host")
    private @Nullable Path out;

    @Override
    public Integer call() {
        Terminal terminal = Objects.requireNonNull(main).terminal;
        try {
            Path folder = write(terminal.bundledHosts());
            terminal.result(
                    "Wrote the host '" + id + "' to " + folder + ". Run 'mvn verify' there to build and test it.");
            return ExitCode.OK;
        } catch (WrongCall e) {
            terminal.message(String.valueOf(e.getMessage()));
            return ExitCode.USAGE;
        } catch (IOException e) {
            terminal.message("the project cannot be written: " + Failures.reason(e) + ".");
            return ExitCode.SOFTWARE;
        }
    }

    private Path write(BundledHosts bundled) throws IOException {
        checkId(bundled);
        String version = Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "UNPACKAGED");
        HostSkeleton skeleton = new HostSkeleton(id, checkedPackage(), writesXml, version);
        Optional<String> clash = skeleton.clashingClass();
        if (clash.isPresent()) {
            throw new WrongCall("the host would have a class " + clash.get()
                    + ", but its project needs that name for something else. Try 'my-" + id + "'.");
        }
        Path folder = out != null ? out : Path.of(id + "-host");
        checkFolder(folder);
        NewFolder.write(folder, skeleton.files());
        return folder;
    }

    private void checkId(BundledHosts bundled) throws IOException {
        if (!id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new WrongCall("'" + id + "' cannot be a host's id. Use the letters a to z, digits and single hyphens,"
                    + " and start with a letter, as in release-notes.");
        } else if (bundled.ids().contains(id)) {
            throw new WrongCall("'" + id + "' is the id of a bundled host. Try 'my-" + id + "'.");
        }
    }

    /** The package is also the Maven group, which may hold only ASCII and no dollar sign. */
    private String checkedPackage() {
        String name = packageName != null ? packageName : "com.example." + id.replace("-", "");
        String advice = " Choose another, as with --package com.acme.memo.";
        if (!name.matches("[\\w.]+") || !SourceVersion.isName(name)) {
            throw new WrongCall("'" + name + "' cannot be the package: it must be Java names in ASCII, none of them a"
                    + " keyword, joined by dots." + advice);
        } else if (name.matches("(java|javax|dev\\.jsx4j)(\\..*)?")) {
            throw new WrongCall("the package '" + name + "' belongs to Java or to jsx4j." + advice);
        }
        return name;
    }

    private static void checkFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                if (entries.findAny().isPresent()) {
                    throw new WrongCall("the folder " + folder + " is not empty. Name a new one with --out.");
                }
            }
        } else if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw new WrongCall(folder + " is a file. Name a new folder with --out.");
        }
    }
}
