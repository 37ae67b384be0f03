package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.style.ScrollStyles;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Box;
import dev.jsx4j.nativeui.internal.yoga.Size;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleRole;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <flatList>}. To the layout around it, it is a leaf. Once it has its box, it makes the rows that a
 * {@link ListWindow} asks for, and lays them out on its sheet, which is a Yoga root of its own.
 *
 * <p>The header, the footer and the row with the focus are always on the sheet. When they are far from the view they
 * lie right beyond the other rows, which reach past the view, so they are never seen out of place.
 */
final class ListWidget extends ScrollingWidget implements ListWindow.Column {
    /** React Native's default for {@code onEndReachedThreshold}, in heights of the list. */
    private static final float END_THRESHOLD = 2;

    private final ListCells cells = new ListCells(this);
    private final ListWindow window = new ListWindow(this);
    private final ListMeasurer measurer = new ListMeasurer();

    /** The rows on the sheet, in order. */
    private List<Integer> indexes = List.of();

    /** The rows that stay on the sheet wherever the view is: the one with the focus, and the one that Tab goes to. */
    private final Set<Integer> pinned = new HashSet<>();

    private int headers;

    /** The height of what is on the sheet, which is stretched to fill the view if this is less. */
    private int ownHeight;

    /** The count and the last key of the data that {@code onEndReached} was called for, while the end stays near. */
    private List<Object> reportedEnd = List.of();

    ListWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
        node.measureWith(measurer);
    }

    @Override
    void styleNodes() {
        node.setStyle(ScrollStyles.viewport(style), conformance);
    }

    @Override
    List<Spec> childSpecs() {
        OptionalInt focused = rowOf(focusOwner());
        NavigableMap<Integer, Integer> moved = cells.takeNewData();
        window.follow(cells.rows().count(), moved);
        pinned.clear();
        if (focused.isPresent() && moved.containsKey(focused.getAsInt())) {
            pinned.add(moved.get(focused.getAsInt()));
        }
        return childrenFor(window.first(), window.end());
    }

    @Override
    void laidOut() {
        // A list that is hidden has no width, and breaking its rows' text after each letter would be wasted.
        if (box.inner().width == 0) {
            return;
        }
        window.fill(box.inner().height);
        placeSheet(sheetNode.box().moved(box.inner().x, box.inner().y));
        if (measurer.setContentHeight(window.totalHeight() - height() + ownHeight)) {
            node.remeasure();
            stage.layOutAgain(this);
        }
    }

    @Override
    void arrange() {
        children.arrange(sheetBox.x(), sheetBox.y());
        int visible = box.inner().height;
        showBar(window.position(), visible, Math.max(window.position() + visible, window.totalHeight()));
        moveSheet(window.top(), window.position());
        reportEnd();
    }

    @Override
    void barMoved() {
        if (bar.getValue() != window.position() && !isDisposed()) {
            window.scrollTo(bar.getValue());
            refill(OptionalInt.empty());
        }
    }

    @Override
    public void layOut(int first, int end) {
        children.update(childrenFor(first, end));
        Rectangle view = box.inner();
        sheetNode.setStyle(
                ScrollStyles.content(style).withDefaults(Map.of("direction", box.rightToLeft() ? "rtl" : "ltr")),
                conformance);
        ownHeight = (int) sheetNode.layOut(new Size(view.width, Float.NaN)).height();
        if (ownHeight < view.height && first == 0 && end == cells.rows().count()) {
            // Gives <listEmpty flex={1}> room to fill.
            sheetNode.layOut(new Size(view.width, view.height));
        }
    }

    @Override
    public int height() {
        return sheetNode.box().height();
    }

    @Override
    public int topOf(int row) {
        return cellOf(row).node.box().y();
    }

    @Override
    public int bottomOf(int row) {
        Box cell = cellOf(row).node.box();
        return cell.y() + cell.height();
    }

    @Override
    public int rowsBefore(int row) {
        int place = Collections.binarySearch(indexes, row);
        return place >= 0 ? place : -place - 1;
    }

    @Override
    void prepareTab(Component from, int direction) {
        OptionalInt row = rowOf(from);
        OptionalInt next = row.isPresent() ? cells.nextWithControl(row.getAsInt(), direction) : row;
        if (next.isPresent() && !indexes.contains(next.getAsInt())) {
            refill(next);
        }
    }

    @Override
    void bringNear(Widget child) {
        OptionalInt row = rowOf(child.pane);
        if (row.isPresent() && (row.getAsInt() < window.first() || row.getAsInt() >= window.end())) {
            window.showRow(row.getAsInt());
        } else if (child.spec.kind().equals("listHeader") && window.first() > 0) {
            window.showStart();
        } else if (child.spec.kind().equals("listFooter")
                && window.end() < cells.rows().count()) {
            window.showEnd();
        }
        refill(OptionalInt.empty());
    }

    /** From outside the rows, Tab enters those in view. If they have no control, it stops at the bar. */
    @Override
    void addStops(List<Component> stops) {
        boolean isInRows = rowOf(focusOwner()).isPresent();
        List<Widget> all = children.flowing();
        int rowsEnd = Math.min(all.size(), headers + indexes.size());
        all.subList(0, Math.min(headers, rowsEnd)).forEach(header -> header.addStopsIfShown(stops));
        int before = stops.size();
        for (Widget cell : all.subList(Math.min(headers, rowsEnd), rowsEnd)) {
            if (isInRows || isInView(cell)) {
                cell.addStopsIfShown(stops);
            }
        }
        if (stops.size() == before && bar.isVisible()) {
            stops.add(bar);
        }
        all.subList(rowsEnd, all.size()).forEach(rest -> rest.addStopsIfShown(stops));
    }

    @Override
    List<Widget> childrenInLayout() {
        return children.list().stream()
                .filter(child -> child.box.y() - sheetBox.y() < window.top() + box.inner().height)
                .toList();
    }

    @Override
    AccessibleRole role() {
        return AccessibleRole.LIST;
    }

    private List<Spec> childrenFor(int first, int end) {
        indexes = IntStream.concat(IntStream.range(first, end), pinned.stream().mapToInt(row -> row))
                .distinct()
                .sorted()
                .boxed()
                .toList();
        headers = cells.parts("listHeader").size();
        return cells.childrenFor(indexes);
    }

    /** Makes and places the rows for a new position, outside an update. */
    private void refill(OptionalInt tabTarget) {
        pinned.clear();
        rowOf(focusOwner()).ifPresent(pinned::add);
        tabTarget.ifPresent(pinned::add);
        stage.rearrange(() -> {
            laidOut();
            children.place();
            arrange();
        });
    }

    private void reportEnd() {
        int count = cells.rows().count();
        int visible = box.inner().height;
        int remaining = window.totalHeight() - window.position() - visible;
        boolean isNear = count > 0
                && !box.inner().isEmpty()
                && remaining <= visible * style.number("onEndReachedThreshold", END_THRESHOLD);
        List<Object> reached = isNear ? List.of(count, cells.rows().keyOrEmpty(count - 1)) : List.of();
        if (isNear && !reached.equals(reportedEnd)) {
            fireLater("onEndReached", null);
        }
        reportedEnd = reached;
    }

    private boolean isInView(Widget child) {
        int y = child.box.y() - sheetBox.y() - window.top();
        return y < box.inner().height && y + child.box.height() > 0;
    }

    private Widget cellOf(int row) {
        return children.flowing().get(headers + rowsBefore(row));
    }

    /** Returns the row that a component is in. */
    private OptionalInt rowOf(@Nullable Component component) {
        List<Widget> all = children.flowing();
        for (int i = 0; component != null && i < indexes.size() && headers + i < all.size(); i++) {
            if (SwingUtilities.isDescendingFrom(component, all.get(headers + i).pane)) {
                return OptionalInt.of(indexes.get(i));
            }
        }
        return OptionalInt.empty();
    }

    /** Returns what has the focus in its window, or will have it when the user comes back to that window. */
    private @Nullable Component focusOwner() {
        Window frame = SwingUtilities.getWindowAncestor(pane);
        return frame == null ? null : frame.getMostRecentFocusOwner();
    }
}
