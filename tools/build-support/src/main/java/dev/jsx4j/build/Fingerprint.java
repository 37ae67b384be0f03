package dev.jsx4j.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A hash of what a build reads or writes, by which the next build sees what has changed. */
final class Fingerprint {
    private final MessageDigest digest;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    static String of(byte[] content) {
        Fingerprint fingerprint = new Fingerprint();
        fingerprint.digest.update(content);
        return fingerprint.finish();
    }

    /** Returns the hash of each file's content. This suits sources, where an edit may keep both size and time. */
    static Map<Path, String> ofEach(List<Path> files) throws IOException {
        Map<Path, String> hashes = new LinkedHashMap<>();
        for (Path file : files) {
            Fingerprint fingerprint = new Fingerprint();
            try (InputStream in = new DigestInputStream(Files.newInputStream(file), fingerprint.digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            hashes.put(file, fingerprint.finish());
        }
        return hashes;
    }

    Fingerprint text(String text) {
        digest.update((text + "\0").getBytes(UTF_8));
        return this;
    }

    /** Adds files by their size and time. This suits a classpath, which is too large to read in each build. */
    Fingerprint stamps(List<Path> files) throws IOException {
        for (Path file : files) {
            text(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file));
        }
        return this;
    }

    String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
