package dev.jsx4j.cli.preview;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Notices when files are saved. It polls, which for a few files costs nothing, and unlike a {@code WatchService} sees
 * through links, mounts and editors that save by renaming.
 */
public final class FileWatch {
    private static final long POLL_MILLIS = 100;

    private final Map<Path, String> stamps = new HashMap<>();

    /** Starts to watch. Call it before the files are read, so that no save is missed. */
    public FileWatch(List<Path> files) {
        files.forEach(this::add);
        refresh();
    }

    /** Watches one more file. A new one counts as changed, since it may have been saved after it was read. */
    public void add(Path file) {
        stamps.putIfAbsent(file.toAbsolutePath(), "");
    }

    /** Returns once a file has changed and then stood still, or when the time is up. */
    public void awaitChange(Duration atMost) throws InterruptedException {
        long start = System.nanoTime();
        while (!refresh() && System.nanoTime() - start < atMost.toNanos()) {
            Thread.sleep(POLL_MILLIS);
        }
        do {
            // An editor may empty a file, or move it away, just before it writes it.
            Thread.sleep(POLL_MILLIS / 2);
        } while (refresh());
    }

    private boolean refresh() {
        Map<Path, String> before = Map.copyOf(stamps);
        stamps.replaceAll((file, stamp) -> stampOf(file));
        return !stamps.equals(before);
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return now.lastModifiedTime() + " " + now.size() + " " + now.fileKey();
        } catch (IOException e) {
            return "absent";
        }
    }
}
