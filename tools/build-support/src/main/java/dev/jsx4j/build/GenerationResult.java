package dev.jsx4j.build;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What came of a {@link GenerationRequest}.
 *
 * @param wasUpToDate whether nothing had changed since the last good run, so that nothing was checked or written
 * @param messages what to tell the user, in order
 */
public record GenerationResult(boolean wasUpToDate, List<BuildMessage> messages) implements Serializable {
    /** Copies the list. */
    public GenerationResult {
        messages = List.copyOf(messages);
    }

    /** Returns the text to fail the build with, which is the number of errors and then each one, if there is any. */
    public Optional<String> failure() {
        List<String> errors = messages.stream()
                .filter(message -> message.level() == BuildMessage.Level.ERROR)
                .map(BuildMessage::text)
                .toList();
        String count = errors.size() == 1 ? "1 error" : errors.size() + " errors";
        return errors.isEmpty()
                ? Optional.empty()
                : Optional.of(errors.stream().collect(Collectors.joining("\n", count + "\n", "\n")));
    }
}
