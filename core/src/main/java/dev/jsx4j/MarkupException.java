package dev.jsx4j;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Thrown when markup, a JSON tree or a schema file is refused. It lists every problem that was found.
 *
 * <pre>{@code
 * try {
 *     send(Memo.string(memo));
 * } catch (MarkupException e) {
 *     e.problems().forEach(problem -> log(problem.location(), problem.code()));
 * }
 * }</pre>
 *
 * <p>The message shows the first 20 problems, and its wording may change. In code, go by {@link Problem#code()}.
 */
public final class MarkupException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int PROBLEMS_IN_MESSAGE = 20;

    private final transient List<Problem> problems;

    /** Reports one problem. */
    public MarkupException(Problem problem) {
        this(List.of(problem));
    }

    /** Reports one or more problems. */
    public MarkupException(List<Problem> problems) {
        super(describe(problems));
        this.problems = List.copyOf(problems);
    }

    /** Returns the problems in the order they were found. After deserialization only the message is left. */
    public List<Problem> problems() {
        return problems == null ? List.of() : problems;
    }

    private static String describe(List<Problem> problems) {
        if (problems.isEmpty()) {
            throw new IllegalArgumentException("A MarkupException needs at least one problem");
        }
        String shown = problems.stream()
                .limit(PROBLEMS_IN_MESSAGE)
                .map(Problem::toString)
                .collect(Collectors.joining("\n"));
        int more = problems.size() - PROBLEMS_IN_MESSAGE;
        return more > 0 ? shown + "\nand " + more + " more" : shown;
    }
}
