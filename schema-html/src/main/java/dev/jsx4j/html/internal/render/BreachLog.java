package dev.jsx4j.html.internal.render;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.html.internal.inspect.HtmlCodes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Logs a problem the first time that its place in a template has it, so that a busy page does not flood the log.
 *
 * <p>It remembers places in two generations. When the young one is full, the old one is forgotten. So memory is bounded,
 * a new place is always logged, and a place that keeps failing is never logged again.
 */
class BreachLog implements Consumer<Problem> {
    static final BreachLog SHARED = new BreachLog();

    static final int PLACES_PER_GENERATION = 4096;
    private static final int MAX_SUBJECT_LENGTH = 80;

    private record Breach(Location location, String code, String subject) {}

    private volatile Set<Breach> young = ConcurrentHashMap.newKeySet();
    private Set<Breach> old = Set.of();

    @Override
    public void accept(Problem problem) {
        Breach breach = new Breach(problem.location(), problem.code(), subjectOf(problem));
        if (!young.contains(breach) && remember(breach)) {
            log(problem);
        }
    }

    /** The logger is looked up only here, since starting the logging system would slow the first render. */
    void log(Problem problem) {
        System.getLogger("dev.jsx4j.html").log(System.Logger.Level.WARNING, problem.toString());
    }

    /** Returns whether the breach is new. */
    private synchronized boolean remember(Breach breach) {
        boolean isNew = young.add(breach) && !old.contains(breach);
        if (young.size() >= PLACES_PER_GENERATION) {
            old = young;
            young = ConcurrentHashMap.newKeySet();
        }
        return isNew;
    }

    /**
     * Returns the start of the message, such as {@code 'id' of <p> must be an id}, up to where it may quote data. That
     * tells apart two breaches of one tag, and those of elements that were made in plain Java and so have no location.
     */
    private static String subjectOf(Problem problem) {
        boolean mayNameData = problem.code().equals(HtmlCodes.UNKNOWN_ATTRIBUTE)
                || problem.code().equals(HtmlCodes.UNKNOWN_ELEMENT);
        if (mayNameData && problem.location().line() > 0) {
            return "";
        }
        String message = problem.message();
        int end = 0;
        while (end < Math.min(message.length(), MAX_SUBJECT_LENGTH)
                && "\",0123456789".indexOf(message.charAt(end)) < 0) {
            end++;
        }
        return message.substring(0, end);
    }
}
