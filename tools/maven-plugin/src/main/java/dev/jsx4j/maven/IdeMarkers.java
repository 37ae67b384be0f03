package dev.jsx4j.maven;

import dev.jsx4j.build.BuildMessage;
import dev.jsx4j.build.BuildMessage.Level;
import dev.jsx4j.build.FileLists;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Shows errors and warnings at their lines in Eclipse and in VS Code's Java support, which run the goals on save. */
final class IdeMarkers {
    private IdeMarkers() {}

    /**
     * Replaces the markers of the last run.
     *
     * @param folders where the files are that may have markers
     * @param originalPath gives the path that the user knows a file by
     */
    static void replace(
            BuildContext ide, List<Path> folders, List<BuildMessage> messages, UnaryOperator<String> originalPath)
            throws IOException {
        for (Path file : FileLists.below(folders)) {
            if (file.toString().matches(".*\\.(jvx|java|json)")) {
                ide.removeMessages(file.toFile());
            }
        }
        for (BuildMessage message : messages) {
            File file = new File(originalPath.apply(message.file()));
            if (file.isFile() && (message.level() == Level.ERROR || message.level() == Level.WARNING)) {
                int severity =
                        message.level() == Level.ERROR ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
                ide.addMessage(file, message.line(), message.column(), message.summary(), severity, null);
            }
        }
    }
}
