package dev.jsx4j.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.result.Exports;
import dev.jsx4j.compiler.source.Diagnostic;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps a {@link BuildState} between builds, as numbers and as strings that each follow their length. The file starts
 * with the environment, which covers the tools too, so no version ever reads on in a file of another.
 */
record StateFile(Path path) {
    /** Returns the state if it is whole and of this environment, and otherwise {@link BuildState#NONE}. */
    BuildState read(String environment) throws IOException {
        if (!Files.isRegularFile(path)) {
            return BuildState.NONE;
        }
        Input in = new Input(ByteBuffer.wrap(Files.readAllBytes(path)));
        try {
            return in.string().equals(environment) ? in.state(environment) : BuildState.NONE;
        } catch (BufferUnderflowException | IllegalArgumentException damaged) {
            return BuildState.NONE;
        }
    }

    void write(BuildState state) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new Output(new DataOutputStream(bytes)).state(state);
        OutputFolder.update(path, bytes.toByteArray());
    }

    private record Output(DataOutputStream out) {
        void state(BuildState state) throws IOException {
            strings(state.environment());
            hashes(state.sources());
            hashes(state.outputs());
            out.writeInt(state.checked().size());
            for (Map.Entry<Path, CheckedSource> each : state.checked().entrySet()) {
                Exports exports = each.getValue().exports();
                strings(each.getKey().toString(), each.getValue().javaPath());
                out.writeInt(exports.typeNames().size());
                strings(exports.typeNames().toArray(String[]::new));
                strings(exports.declarations(), exports.summaries());
                diagnostics(each.getValue().diagnostics());
            }
            diagnostics(state.general());
            out.writeBoolean(state.hasFailedSince());
        }

        private void hashes(Map<Path, String> hashes) throws IOException {
            out.writeInt(hashes.size());
            for (Map.Entry<Path, String> each : hashes.entrySet()) {
                strings(each.getKey().toString(), each.getValue());
            }
        }

        private void diagnostics(List<Diagnostic> diagnostics) throws IOException {
            out.writeInt(diagnostics.size());
            for (Diagnostic diagnostic : diagnostics) {
                Problem problem = diagnostic.problem();
                strings(diagnostic.severity().name(), problem.location().file());
                out.writeInt(problem.location().line());
                out.writeInt(problem.location().column());
                strings(problem.code(), problem.message(), problem.advice());
                out.writeInt(diagnostic.length());
                strings(diagnostic.excerpt());
            }
        }

        private void strings(String... strings) throws IOException {
            for (String string : strings) {
                byte[] bytes = string.getBytes(UTF_8);
                out.writeInt(bytes.length);
                out.write(bytes);
            }
        }
    }

    private record Input(ByteBuffer in) {
        BuildState state(String environment) {
            return new BuildState(
                    environment,
                    byPath(this::string),
                    byPath(this::string),
                    byPath(this::checkedSource),
                    list(this::diagnostic),
                    in.get() != 0);
        }

        String string() {
            byte[] bytes = new byte[count()];
            in.get(bytes);
            return new String(bytes, UTF_8);
        }

        private CheckedSource checkedSource() {
            return new CheckedSource(
                    string(), new Exports(list(this::string), string(), string()), list(this::diagnostic));
        }

        private Diagnostic diagnostic() {
            return new Diagnostic(
                    Diagnostic.Severity.valueOf(string()),
                    new Problem(new Location(string(), in.getInt(), in.getInt()), string(), string(), string()),
                    in.getInt(),
                    string());
        }

        private <T> Map<Path, T> byPath(Supplier<T> value) {
            Map<Path, T> map = new LinkedHashMap<>();
            for (int left = count(); left > 0; left--) {
                map.put(Path.of(string()), value.get());
            }
            return map;
        }

        private <T> List<T> list(Supplier<T> item) {
            List<T> items = new ArrayList<>();
            for (int left = count(); left > 0; left--) {
                items.add(item.get());
            }
            return items;
        }

        private int count() {
            int count = in.getInt();
            if (count < 0 || count > in.remaining()) {
                throw new BufferUnderflowException();
            }
            return count;
        }
    }
}
