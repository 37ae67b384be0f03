package dev.jsx4j.spi;

import dev.jsx4j.Problem;
import java.util.function.Consumer;

/**
 * A check that a schema file cannot state. It is shown every element, so it starts by asking which one it has.
 *
 * <p>A rule first sees an element as its template has it, with {@link Node.Unknown} for whatever data will decide, and
 * reports only what is wrong whatever that turns out to be. If it met nothing unknown, its verdict is kept and costs
 * nothing at render time. Otherwise it runs again on each render. So a rule must depend on its argument alone, and
 * should read no more than it needs.
 */
@FunctionalInterface
public interface Rule {
    /** Reports what is wrong with an element. Its attributes and children may themselves be invalid. */
    void check(Node.Tag element, Consumer<Problem> problems);

    /**
     * Returns whether the renderer makes this check itself as it writes. Then {@link Schema#plan} does not run the rule
     * again for each render; the compiler, trees, {@link Schema#resolve} and {@link Schema#fold} still do.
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
