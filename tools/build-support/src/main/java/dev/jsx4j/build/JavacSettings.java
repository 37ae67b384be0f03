package dev.jsx4j.build;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of the build's own javac that decide which Java it accepts. Templates are checked with the same.
 *
 * @param encoding the value of {@code -encoding}, if it has one
 * @param release the value of {@code --release}, if it has one
 * @param preview whether it has {@code --enable-preview}
 */
public record JavacSettings(
        @Nullable String encoding, @Nullable String release, boolean preview) implements Serializable {
    /** The Java that jsx4j itself is compiled for. */
    static final int OLDEST_JAVA = 17;

    /**
     * Returns the value of {@code --release} among javac's arguments.
     *
     * @return {@code "21"} for {@code --release 21} or {@code --release=21}, and null if there is no such option
     */
    public static @Nullable String releaseIn(List<String> arguments) {
        String release = null;
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).startsWith("--release=")) {
                release = arguments.get(i).substring("--release=".length());
            } else if (arguments.get(i).equals("--release") && i + 1 < arguments.size()) {
                release = arguments.get(i + 1);
            }
        }
        return release;
    }

    /** Returns the options for a javac of this version. A release that it cannot check is for the build to refuse. */
    List<String> optionsFor(int jdk) {
        int wanted = release != null && release.strip().matches("\\d{1,3}") ? Integer.parseInt(release.strip()) : 0;
        List<String> options = new ArrayList<>();
        if (preview) {
            // A JDK has the preview features of its own version alone.
            options.addAll(List.of("--enable-preview", wanted == jdk ? "--release" : "--source", String.valueOf(jdk)));
        } else if (wanted >= OLDEST_JAVA && wanted <= jdk) {
            options.addAll(List.of("--release", String.valueOf(wanted)));
        }
        return options;
    }
}
