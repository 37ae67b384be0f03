package dev.jsx4j.html.judge;

import dev.jsx4j.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** How our verdicts on a set of documents compare with Nu's. */
final class Score {
    private final String title;
    private final List<String> wronglyRefused = new ArrayList<>();
    private final List<String> disagreements = new ArrayList<>();
    private final Map<String, Integer> missedByKind = new TreeMap<>();
    private int documents;
    private int reshaped;
    private int caught;
    private int missed;

    Score(String title) {
        this.title = title;
    }

    /** @param kind what to file the case under if we miss it */
    void judge(Nu nu, String subject, String kind, Tree document) {
        documents++;
        Optional<String> theirs = nu.objectionTo(document.toString());
        List<Problem> ours = document.problems();
        if (theirs.isPresent() && !ours.isEmpty()) {
            caught++;
        } else if (theirs.isPresent()) {
            missedByKind.merge(kind, 1, Integer::sum);
            missed++;
            disagreements.add(kind + "\t" + subject + "\t" + theirs.get());
        } else if (!ours.isEmpty() && document.survivesParsing()) {
            wronglyRefused.add(subject);
            disagreements.add("wrongly refused\t" + subject + "\t" + ours.get(0).message());
        } else if (!ours.isEmpty()) {
            // Nu has accepted other elements than those that were written.
            reshaped++;
        }
    }

    List<String> wronglyRefused() {
        return wronglyRefused;
    }

    static double percentCaught(List<Score> scores) {
        int caught = scores.stream().mapToInt(score -> score.caught).sum();
        int missed = scores.stream().mapToInt(score -> score.missed).sum();
        return 100.0 * caught / (caught + missed);
    }

    /** Prints the figures, and writes each disagreement to a file in {@code target}. */
    void publish() throws IOException {
        System.out.println(this);
        Files.write(Path.of("target", "nu-" + title + ".tsv"), disagreements);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s: %d documents, %d reshaped by parsing, %d wrongly refused; Nu refuses %d, we catch %d (%.1f%%); missed %s",
                title,
                documents,
                reshaped,
                wronglyRefused.size(),
                caught + missed,
                caught,
                percentCaught(List.of(this)),
                missedByKind);
    }
}
