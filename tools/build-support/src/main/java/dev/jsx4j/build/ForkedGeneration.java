package dev.jsx4j.build;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Runs a {@link Generation} in a JVM of its own. Templates are checked by the javac of the JDK that runs jsx4j, so this
 * is how a build that runs on JDK 17 checks them against its toolchain's JDK 25. It also speeds up a large first build.
 */
public final class ForkedGeneration {
    private static final Pattern JAVA_VERSION = Pattern.compile("(?m)^JAVA_VERSION=\"(\\d+)");

    /** For fewer templates than this, one more JVM costs about as much as it saves. */
    private static final int MANY_TEMPLATES = 500;

    /** A JVM that is older than this, such as a daemon, has likely optimised javac already. */
    private static final Duration WARM_UP = Duration.ofSeconds(30);

    private ForkedGeneration() {}

    /**
     * Returns whether {@link #runOnThisJdk} would end sooner than a run in this JVM. A young JVM spends as much on
     * optimising javac as javac spends on the templates, and the other JVM is told not to.
     */
    public static boolean isQuicker(GenerationRequest request) throws IOException {
        return isLargeFirstBuild(request)
                && ManagementFactory.getRuntimeMXBean().getUptime() < WARM_UP.toMillis();
    }

    static boolean isLargeFirstBuild(GenerationRequest request) throws IOException {
        List<Path> roots = request.sourceRoots().stream().map(File::toPath).toList();
        return !request.stateFile().exists()
                && SourceLayout.below(roots).templates().size() >= MANY_TEMPLATES;
    }

    /** Returns whether a folder is the home of a JDK that is new enough to run jsx4j. */
    public static boolean canRunOn(File jdk) throws IOException {
        Path release = jdk.toPath().resolve("release");
        if (!Files.isRegularFile(release)) {
            return false;
        }
        Matcher version = JAVA_VERSION.matcher(Files.readString(release));
        return version.find() && Integer.parseInt(version.group(1)) >= JavacSettings.OLDEST_JAVA;
    }

    /**
     * Starts the JVM, and waits for its result.
     *
     * @param jdk the home of the JDK to run
     * @param tools this module's jar and those of its dependencies
     * @throws IOException if the JVM does not start or ends without a result; the message holds what it printed
     */
    public static GenerationResult run(GenerationRequest request, File jdk, List<File> tools) throws IOException {
        return run(request, jdk, tools, List.of());
    }

    /** Does as {@link #run} does, with the JDK and the largest heap that this JVM has. */
    public static GenerationResult runOnThisJdk(GenerationRequest request, List<File> tools) throws IOException {
        List<String> heap = List.of("-Xmx" + Runtime.getRuntime().maxMemory());
        return run(request, new File(System.getProperty("java.home")), tools, heap);
    }

    private static GenerationResult run(GenerationRequest request, File jdk, List<File> tools, List<String> options)
            throws IOException {
        Path exchange = Files.createTempDirectory("jsx4j");
        Path requestFile = exchange.resolve("request");
        Path resultFile = exchange.resolve("result");
        Path printed = exchange.resolve("printed");
        try {
            write(request, requestFile);
            List<String> command = new ArrayList<>(List.of(new File(jdk, "bin/java").getPath()));
            command.addAll(options);
            command.addAll(List.of(
                    // The JVM lives for seconds, so a quick start matters more than peak speed.
                    "-XX:TieredStopAtLevel=1",
                    "-classpath",
                    tools.stream().map(File::getPath).collect(Collectors.joining(File.pathSeparator)),
                    ForkedGeneration.class.getName(),
                    requestFile.toString(),
                    resultFile.toString()));
            int exitCode = await(new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(printed.toFile())
                    .start());
            if (exitCode != 0 || !Files.exists(resultFile)) {
                throw new IOException("Checking the templates on the JDK " + jdk + " ended with exit code " + exitCode
                        + ":\n" + new String(Files.readAllBytes(printed), Charset.defaultCharset()));
            }
            return read(resultFile, GenerationResult.class);
        } finally {
            for (Path path : List.of(requestFile, resultFile, printed, exchange)) {
                Files.deleteIfExists(path);
            }
        }
    }

    /** The other JVM's side: reads the request from the first file, and writes the result to the second. */
    public static void main(String[] files) throws IOException {
        write(Generation.run(read(Path.of(files[0]), GenerationRequest.class)), Path.of(files[1]));
        // A provider may have started a thread that would keep the build waiting.
        System.exit(0);
    }

    private static int await(Process process) throws InterruptedIOException {
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The build was cancelled");
        }
    }

    private static void write(Serializable value, Path file) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(value);
        }
    }

    private static <T> T read(Path file, Class<T> type) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return type.cast(in.readObject());
        } catch (ClassNotFoundException e) {
            throw new IOException("The plugin and jsx4j-build-support must have the same version", e);
        }
    }
}
