package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.ElementRule;
import dev.jsx4j.html.internal.inspect.InspectedTag;

/** A rule whose findings are warnings at build. No render runs it, so it may read as much as it likes. */
abstract class WarningRule extends ElementRule {
    @Override
    public final boolean onlyWarns() {
        return true;
    }

    @Override
    protected abstract void check(InspectedTag element);
}
