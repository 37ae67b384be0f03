package dev.jsx4j.compiler.javac;

import dev.jsx4j.compiler.result.Exports;
import dev.jsx4j.compiler.result.Surroundings;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.summary.FileSummaries;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.tools.FileObject;
import org.jspecify.annotations.Nullable;

/** The sources of one compilation: the given ones, and those that javac may ask for by package. */
final class Sources {
    final List<UnitFile> given = new ArrayList<>();

    /** Every source that has been read, the given ones first. */
    final List<Unit> units = new ArrayList<>();

    final Settings settings;
    final Job job;

    /** Set while a pass reads only declarations, to find what the tags of components name. */
    @Nullable
    TagOutlines outlines;

    private final @Nullable Surroundings surroundings;

    /** By the names of their classes, the files that an editor's surroundings stand in for. */
    private final Map<String, Path> standIns = new HashMap<>();

    /** The files that an earlier compilation or another thread checks, and what each exports. */
    private final Map<UnitFile, Exports> checkedElsewhere = new LinkedHashMap<>();

    private final Map<String, Exports> exportsByType = new HashMap<>();
    private final List<UnitFile> files = new ArrayList<>();
    private final Set<SourceRoot> roots = new LinkedHashSet<>();
    private final Set<String> givenNames = new HashSet<>();
    private final Set<Path> givenPaths = new HashSet<>();
    private final Map<URI, UnitFile> byUri = new HashMap<>();
    private final Map<String, List<UnitFile>> byPackage = new HashMap<>();

    Sources(List<SourceFile> sources, Settings settings, Job job) {
        this.surroundings = job.surroundings();
        this.job = job;
        this.settings = settings;
        for (SourceFile source : sources) {
            Unit unit = read(source);
            String packageName = unit.header.packageName();
            String binaryName = null;
            if (source.path().isPresent()) {
                Path path = source.path().get().toAbsolutePath().normalize();
                binaryName = qualified(packageName, source.baseName());
                givenNames.add(binaryName);
                givenPaths.add(path);
                if (source.problem().isEmpty()) {
                    roots.add(SourceRoot.above(path, packageName));
                }
            }
            given.add(register(source.fileName(), binaryName, () -> unit));
        }
        job.checkedEarlier().forEach(this::addCheckedElsewhere);
        settings.sourceRoots()
                .forEach(root -> roots.add(new SourceRoot(root.toAbsolutePath().normalize(), "")));
    }

    /** Returns the unit behind a file object, which javac may have wrapped in one of its own. */
    @Nullable
    Unit unitOf(@Nullable FileObject file) {
        UnitFile ours = file == null ? null : byUri.get(file.toUri());
        return ours == null ? null : ours.unit();
    }

    /** Returns what the given files declare, before any has been checked. */
    Map<Path, Exports> declarationsOfGiven() {
        Map<Path, Exports> declared = new LinkedHashMap<>();
        for (UnitFile file : given) {
            Unit unit = file.unit();
            declared.put(
                    unit.source().path().orElseThrow(), new Exports(unit.declaredNames(), unit.declarations(), ""));
        }
        return declared;
    }

    /** Lets javac see the files that another thread checks, and the folders around them. */
    void addOtherSlice(Sources other, Map<Path, Exports> declared) {
        declared.forEach(this::addCheckedElsewhere);
        givenNames.addAll(other.givenNames);
        roots.addAll(other.roots);
    }

    /** Returns the files that have been read, and need another pass. */
    List<UnitFile> unsettled() {
        return files.stream()
                .filter(file -> file.isRead() && file.unit().settledBy == null && !file.unit().isStandIn)
                .toList();
    }

    /** Returns what lists a package for a pass: the known files that it is not given, then those in the folders. */
    Function<String, List<UnitFile>> sourcePathBeside(List<UnitFile> inputs) {
        Set<UnitFile> known = new LinkedHashSet<>(given);
        known.addAll(checkedElsewhere.keySet());
        files.stream()
                .filter(file -> file.isRead() && file.unit().settledBy != null)
                .forEach(known::add);
        inputs.forEach(known::remove);
        Map<String, List<UnitFile>> declared = new HashMap<>();
        for (UnitFile file : known) {
            Exports exports = checkedElsewhere.get(file);
            for (String name :
                    exports != null ? exports.typeNames() : file.unit().declaredNames()) {
                declared.computeIfAbsent(packageOf(name), key -> new ArrayList<>())
                        .add(file.declaring(name));
            }
        }
        return packageName -> Stream.concat(
                        declared.getOrDefault(packageName, List.of()).stream(), inPackage(packageName).stream())
                .toList();
    }

    /** Lists a package's sources without reading them. */
    private List<UnitFile> inPackage(String packageName) {
        return byPackage.computeIfAbsent(packageName, this::list);
    }

    /** Returns the summaries of the file that declares a top-level class, if only its declarations are read. */
    Optional<FileSummaries> summariesOfStandIn(String className) {
        if (surroundings == null) {
            return Optional.ofNullable(exportsByType.get(className))
                    .map(Exports::summaries)
                    .filter(json -> !json.isEmpty())
                    .flatMap(FileSummaries::fromJson);
        }
        inPackage(packageOf(className));
        return Optional.ofNullable(standIns.get(className))
                .or(() -> units.stream()
                        .filter(unit -> unit.isStandIn && unit.typeNames().contains(className))
                        .findFirst()
                        .flatMap(unit -> unit.source().path()))
                .flatMap(surroundings::summariesOf);
    }

    void stopIfCancelled() {
        if (surroundings != null && surroundings.isCancelled()) {
            throw new CancellationException();
        }
    }

    static String qualified(String packageName, String simpleName) {
        return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
    }

    static String packageOf(String className) {
        return className.substring(0, Math.max(className.lastIndexOf('.'), 0));
    }

    private void addCheckedElsewhere(Path path, Exports exports) {
        givenPaths.add(path.toAbsolutePath().normalize());
        exports.typeNames().forEach(name -> exportsByType.put(name, exports));
        UnitFile file = register(String.valueOf(path.getFileName()), null, () -> {
            Unit unit = read(SourceFile.of(path, exports.declarations()));
            unit.isStandIn = true;
            return unit;
        });
        checkedElsewhere.put(file, exports);
    }

    private String javaOf(Unit unit) {
        if (outlines != null) {
            return outlines.of(unit).java();
        }
        return unit.settledBy != null ? unit.declarations() : unit.emitted().java();
    }

    private List<UnitFile> list(String packageName) {
        List<UnitFile> listed = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (SourceRoot root : roots) {
            for (Path path : sourcesIn(root.folderOf(packageName))) {
                String fileName = String.valueOf(path.getFileName());
                String simpleName = fileName.substring(0, fileName.lastIndexOf('.'));
                String binaryName = qualified(packageName, simpleName);
                boolean isGiven = givenNames.contains(binaryName) || givenPaths.contains(path);
                if (!isGiven && SourceVersion.isIdentifier(simpleName) && names.add(simpleName)) {
                    listed.add(register(fileName, binaryName, () -> readFound(path)));
                    if (surroundings != null) {
                        standIns.put(binaryName, path);
                    }
                }
            }
        }
        return listed;
    }

    /**
     * Lists a folder with {@code Page.jvx} before {@code Page.java}, which is probably an old output of the template.
     */
    private List<Path> sourcesIn(@Nullable Path folder) {
        if (folder != null && surroundings != null) {
            return surroundings.sourcesIn(folder).stream()
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } else if (folder == null || !Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.filter(path ->
                            path.toString().endsWith(".jvx") || path.toString().endsWith(".java"))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (IOException e) {
            // As with javac, the types in a folder that cannot be read are reported as missing where they are used.
            return List.of();
        }
    }

    /**
     * Returns the path to show in diagnostics: relative to the working folder if it is below that, as users type it.
     */
    private static Path shown(Path path) {
        Path here = Path.of("").toAbsolutePath();
        return path.startsWith(here) ? here.relativize(path) : path;
    }

    private Unit readFound(Path path) {
        Unit unit = read(
                surroundings != null
                        ? surroundings.declarationsOf(path)
                        : SourceFile.read(shown(path), settings.encoding()));
        unit.isStandIn = surroundings != null;
        return unit;
    }

    private Unit read(SourceFile source) {
        Unit unit = new Unit(source, settings.schemas(), job.makesClasses());
        units.add(unit);
        return unit;
    }

    private UnitFile register(String fileName, @Nullable String binaryName, Supplier<Unit> reader) {
        UnitFile file = new UnitFile(files.size(), fileName, binaryName, reader, this::javaOf);
        files.add(file);
        byUri.put(file.toUri(), file);
        byUri.put(file.compactUri(), file);
        return file;
    }
}
