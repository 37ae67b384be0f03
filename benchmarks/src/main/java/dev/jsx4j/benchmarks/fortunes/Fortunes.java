package dev.jsx4j.benchmarks.fortunes;

import io.jstach.jstache.JStache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The data of the page: 13 sayings, among them a script, quotation marks, dashes and Japanese. */
@JStache(path = "templates/fortunes.mustache")
public record Fortunes(List<Fortune> rows) {
    private static final List<String> MESSAGES = List.of(
            "<script>alert(\"If this runs, the page escapes nothing.\");</script>",
            "A cache is a promise to be wrong about something, quickly.",
            "The build that passed on Friday isn't the one that you shipped.",
            "Every migration takes a week, however many weeks it has taken so far.",
            "A flaky test is a bug report, e.g. 3.2e-4 of the time, that nobody reads.",
            "One more saying, added while the request ran.",
            "Two clocks never agree, and three hold a vote.",
            "Name a thing well and you won't have to explain it. — A note on a whiteboard",
            "A log line costs little; finding it again costs an afternoon. — Anonymous",
            "Queues don't shrink by being watched.",
            "Backups: a rumour until restored.",
            "cp: cannot stat 'plan-b': No such file or directory",
            "テンプレートの速さを測る");

    /** One row. */
    public record Fortune(int id, String message) {}

    static Fortunes shuffled(Random random) {
        List<Fortune> rows = new ArrayList<>();
        MESSAGES.forEach(message -> rows.add(new Fortune(rows.size(), message)));
        Collections.shuffle(rows, random);
        return new Fortunes(List.copyOf(rows));
    }
}
