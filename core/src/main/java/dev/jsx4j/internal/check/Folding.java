package dev.jsx4j.internal.check;

import dev.jsx4j.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Turns a list of nodes into results: one for each tag, and one for each run of neighbouring texts. */
public final class Folding {
    private Folding() {}

    public static <R> List<R> fold(List<Node> nodes, Function<Node.Tag, R> ofTag, Function<String, R> ofText) {
        List<R> results = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        for (Node node : nodes) {
            if (node instanceof Node.Text text) {
                run.append(text.text());
            } else if (node instanceof Node.Tag tag) {
                endRun(run, ofText, results);
                results.add(ofTag.apply(tag));
            }
        }
        endRun(run, ofText, results);
        return results;
    }

    private static <R> void endRun(StringBuilder run, Function<String, R> ofText, List<R> results) {
        if (!run.isEmpty()) {
            results.add(ofText.apply(run.toString()));
            run.setLength(0);
        }
    }
}
