package dev.jsx4j.spi;

import dev.jsx4j.Problem;
import java.util.function.Consumer;

/**
 * A check that a schema file cannot express. A host lists its rules in {@link HostProvider#rules()}. Every rule is
 * called for every element, so it starts by asking which tag it has:
 *
 * <pre>{@code
 * Rule notPastTotal = (element, problems) -> {
 *     if (element.name().equals("progress")
 *             && element.attribute("done") instanceof Number done
 *             && element.attribute("total") instanceof Number total
 *             && done.longValue() > total.longValue()) {
 *         problems.accept(new Problem(element.location("done"), "past-total", "'done' is over 'total'", ""));
 *     }
 * };
 * }</pre>
 *
 * <p>You never say when a rule runs. It first sees an element as the template has it, with {@link Node.Unknown} in
 * place of data, and must then report only what is wrong whatever the data turns out to be. If it read nothing unknown,
 * as with {@code <progress done={5} total={4}/>}, its verdict is kept and costs nothing at render time. Otherwise it
 * runs again on each render, with the real values.
 *
 * <p>So a rule must depend on its argument alone, and should read no more than it needs.
 */
@FunctionalInterface
public interface Rule {
    /** Reports what is wrong with an element. Its attributes and children may themselves be invalid. */
    void check(Node.Tag element, Consumer<Problem> problems);

    /**
     * Returns whether the host's renderer makes this same check while it writes. If so, {@link Schema#plan} does not
     * run the rule again for each render. The build, JSON trees, {@link Schema#resolve} and {@link Schema#fold} still
     * run it.
     */
    default boolean isCheckedByRenderer() {
        return false;
    }

    /**
     * Returns whether this rule's problems are warnings. The compiler, the editor and {@code jsx4j check} report them,
     * and a render never runs the rule. A new rule for markup that used to be accepted should be of this kind.
     */
    default boolean onlyWarns() {
        return false;
    }
}
