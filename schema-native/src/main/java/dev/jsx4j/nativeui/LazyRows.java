package dev.jsx4j.nativeui;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.nativeui.internal.tree.RowSource;
import dev.jsx4j.spi.CapturedContext;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link ListData}. It calls the application's functions in the context that they were given in. */
record LazyRows(
        int count, IntFunction<?> keys, IntFunction<? extends @Nullable Element<Native>> rows, CapturedContext context)
        implements ListData, RowSource {
    @Override
    public String key(int index) {
        return context.call(() -> String.valueOf(keys.apply(index)));
    }

    @Override
    public Element<Native> row(int index) {
        return context.call(() -> {
            Element<Native> row = rows.apply(index);
            // A component has not run its render() yet, and must do so while the context holds.
            return row == null ? Elements.fragment() : row.toMarkup();
        });
    }
}
