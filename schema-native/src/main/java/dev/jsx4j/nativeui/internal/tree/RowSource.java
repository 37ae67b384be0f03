package dev.jsx4j.nativeui.internal.tree;

import dev.jsx4j.Element;

/** The rows of a {@code <flatList>}, each of which is made when it is asked for. The application's code makes them. */
public interface RowSource {
    int count();

    String key(int index);

    Element<?> row(int index);
}
