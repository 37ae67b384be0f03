package dev.jsx4j.lsp.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** The times and sizes of files and folders, to tell later whether any has changed, come or gone. */
public final class FileStamps {
    public static final FileStamps NONE = new FileStamps(Map.of());

    /** A file system's clock runs a little behind the JVM's. */
    private static final Duration CLOCK_LAG = Duration.ofMillis(20);

    private record Stamp(Instant modified, long size) {
        static final Stamp ABSENT = new Stamp(Instant.MIN, -1);
        static final Stamp UNSETTLED = new Stamp(Instant.MAX, -1);

        static Stamp of(Path path) {
            try {
                BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
                return new Stamp(file.lastModifiedTime().toInstant(), file.size());
            } catch (IOException e) {
                return ABSENT;
            }
        }
    }

    private final Map<Path, Stamp> stamps;

    private FileStamps(Map<Path, Stamp> stamps) {
        this.stamps = stamps;
    }

    /** Stamps files that are about to be read. */
    public static FileStamps of(Collection<Path> paths) {
        Map<Path, Stamp> stamps = new HashMap<>();
        paths.forEach(path -> stamps.put(path, Stamp.of(path)));
        return new FileStamps(stamps);
    }

    /**
     * Stamps files that have been read since {@code start}. One that was written in that time counts as changed, since
     * the reader may have seen its old text.
     */
    public static FileStamps ofFilesReadSince(Instant start, Collection<Path> paths) {
        FileStamps read = of(paths);
        Instant end = Instant.now();
        read.stamps.replaceAll((path, stamp) -> stamp.modified().isAfter(start.minus(CLOCK_LAG))
                        && stamp.modified().isBefore(end)
                ? Stamp.UNSETTLED
                : stamp);
        return read;
    }

    public FileStamps and(FileStamps others) {
        Map<Path, Stamp> both = new HashMap<>(others.stamps);
        both.putAll(stamps);
        return new FileStamps(both);
    }

    public boolean areCurrent() {
        return stamps.entrySet().stream().allMatch(entry -> entry.getValue().equals(Stamp.of(entry.getKey())));
    }
}
