package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.tree.Picture;
import dev.jsx4j.nativeui.internal.tree.RowReader;
import dev.jsx4j.nativeui.internal.tree.Snapshot;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.tree.SpecContent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The specs that a {@code <flatList>} shows as its children: the header, a cell for each row that is made, and the
 * footer. A cell is a view with the row's key, which holds the row and the separator after it.
 */
final class ListCells {
    /** How many rows Tab looks through for the next control. */
    private static final int FARTHEST_TAB = 1_000;

    /** A row that cannot be made leaves a gap of this height. */
    private static final int FAILED_ROW_HEIGHT = 24;

    private record Cell(String key, Spec spec, Map<String, Picture> pictures) {}

    private final Widget list;
    private NavigableMap<Integer, Cell> made = new TreeMap<>();

    /** The images of the rows that are made, so that a row does not read an icon that its neighbour has. */
    private final Map<String, Picture> pictures = new HashMap<>();

    private boolean failureReported;

    ListCells(Widget list) {
        this.list = list;
    }

    RowReader rows() {
        return Objects.requireNonNull(list.spec.rows());
    }

    /** Forgets the cells of the earlier data, and returns the new index of each that is still there, by its old one. */
    NavigableMap<Integer, Integer> takeNewData() {
        NavigableMap<Integer, String> keys = new TreeMap<>();
        made.forEach((index, cell) -> keys.put(index, cell.key()));
        made.clear();
        failureReported = false;
        return rows().find(keys);
    }

    /** Returns the children for these rows, in order, and forgets all other rows. */
    List<Spec> childrenFor(List<Integer> indexes) {
        List<Spec> children = new ArrayList<>(parts("listHeader"));
        NavigableMap<Integer, Cell> kept = new TreeMap<>();
        for (int index : indexes) {
            Cell cell = Objects.requireNonNullElseGet(made.get(index), () -> makeOrReport(index));
            kept.put(index, cell);
            children.add(cell.spec());
        }
        made = kept;
        pictures.clear();
        made.values().forEach(cell -> pictures.putAll(cell.pictures()));
        children.addAll(rows().count() == 0 ? parts("listEmpty") : List.of());
        children.addAll(parts("listFooter"));
        return children;
    }

    /** Returns the list's child of a kind. The schema allows one at most. */
    List<Spec> parts(String kind) {
        return list.spec.children().stream()
                .filter(child -> child.kind().equals(kind))
                .toList();
    }

    /** Returns the nearest row after one, or before it if the direction is -1, that has something to focus. */
    OptionalInt nextWithControl(int from, int direction) {
        return IntStream.rangeClosed(1, Math.min(FARTHEST_TAB, direction < 0 ? from : rows().count() - 1 - from))
                .map(distance -> from + direction * distance)
                .filter(index -> hasControl(Objects.requireNonNullElseGet(made.get(index), () -> makeOrReport(index))
                        .spec()))
                .findFirst();
    }

    private static boolean hasControl(Spec spec) {
        if (spec.attributes().is("display", "none")) {
            return false;
        }
        boolean isControl = switch (spec.kind()) {
            case "pressable", "button", "switch", "textInput" -> true;
            default -> spec.handlers().containsKey("onPress") || spec.handlers().containsKey("onLongPress");
        };
        return (isControl && !spec.attributes().flag("disabled", false))
                || spec.children().stream().anyMatch(ListCells::hasControl);
    }

    /** One bad row must not take the screen down while the user scrolls. Its like would fill the log, though. */
    private Cell makeOrReport(int index) {
        try {
            return make(index);
        } catch (RuntimeException e) {
            if (!failureReported) {
                failureReported = true;
                list.stage.owner.rowFailed(e);
            }
            String key = rows().keyOrEmpty(index);
            return new Cell(key, view(Map.of("key", key, "height", FAILED_ROW_HEIGHT), List.of()), Map.of());
        }
    }

    private Cell make(int index) {
        String key = rows().source().key(index);
        Snapshot row = rows().read(index, pictures, list.box.inner().width, list.conformance);
        pictures.putAll(row.pictures());
        List<SpecContent> content = new ArrayList<>(row.root().content());
        content.addAll(index < rows().count() - 1 ? parts("listSeparator") : List.of());
        return new Cell(key, view(Map.of("key", key), content), row.pictures());
    }

    private Spec view(Map<String, Object> attributes, List<SpecContent> content) {
        return new Spec(
                "view", "view", 0, new Attributes(attributes), Map.of(), content, null, null, list.spec.location());
    }
}
