package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lays a table's cells out on a grid, as a browser does, and reports what does not fit: cells that overlap or reach past
 * their row group, and rows and columns in which no cell begins. It judges a table only if all its rows, cells and spans
 * are known.
 */
final class TableRule {
    private TableRule() {}

    static void check(InspectedTag element) {
        if (element.id().equals("table") && !element.isInTemplate() && isKnown(element)) {
            new Grid().check(element);
        }
    }

    /** A template or a conditional comment among the rows may add some, as Alpine's x-for does. */
    private static boolean isKnown(InspectedTag part) {
        if (isCell(part) || part.is("col")) {
            return Stream.of("colspan", "rowspan", "span").allMatch(span -> part.number(span, 1) >= 0);
        }
        boolean isStructure =
                Stream.of("table", "colgroup", "thead", "tbody", "tfoot", "tr").anyMatch(part::is);
        return part.is("caption")
                || part.is("script")
                || (isStructure
                        && part.number("span", 1) >= 0
                        && part.knowsAllChildren()
                        && part.children().stream().allMatch(TableRule::isKnown));
    }

    private static boolean isCell(InspectedTag element) {
        return element.is("td") || element.is("th");
    }

    private static final class Grid {
        /** A wider table is not judged, since each row is compared with each column. */
        private static final int MAX_COLUMNS = 2000;

        /** For each column, the number of rows from the current one on that an earlier cell covers. */
        private final int[] covered = new int[MAX_COLUMNS];

        private final BitSet hasBeginning = new BitSet();
        /** For each column, the element that first reached into it. */
        private final List<InspectedTag> makers = new ArrayList<>();

        private int declaredColumns;
        private boolean isTooWide;

        void check(InspectedTag table) {
            List<InspectedTag> looseRows = new ArrayList<>();
            for (InspectedTag child : table.children()) {
                if (child.is("tr")) {
                    looseRows.add(child);
                } else if (child.is("colgroup") || child.is("col")) {
                    declareColumns(child);
                } else if (!child.is("script")) {
                    addGroup(looseRows);
                    looseRows.clear();
                    addGroup(child.children("tr"));
                }
            }
            addGroup(looseRows);
            int empty = hasBeginning.nextClearBit(0);
            if (!isTooWide && empty < makers.size()) {
                report(
                        makers.get(empty),
                        "makes a column " + (empty + 1) + " in which no cell begins",
                        "Span fewer columns.");
            }
        }

        private void declareColumns(InspectedTag declaration) {
            List<InspectedTag> columns = declaration.children("col");
            for (InspectedTag column : columns.isEmpty() ? List.of(declaration) : columns) {
                declaredColumns = reach(declaredColumns, column.number("span", 1), column);
            }
        }

        private void addGroup(List<InspectedTag> rows) {
            Arrays.fill(covered, 0, makers.size(), 0);
            for (int i = 0; i < rows.size() && !isTooWide; i++) {
                addRow(rows.get(i), rows.size() - i);
            }
        }

        private void addRow(InspectedTag row, int rowsLeft) {
            List<InspectedTag> cells =
                    row.children().stream().filter(TableRule::isCell).toList();
            int column = 0;
            for (InspectedTag cell : cells) {
                while (column < makers.size() && covered[column] > 0) {
                    column++;
                }
                column = place(cell, column, rowsLeft);
            }
            int width = 0;
            for (int i = 0; i < makers.size(); i++) {
                if (covered[i] > 0) {
                    covered[i]--;
                    width = i + 1;
                }
            }
            if (cells.isEmpty()) {
                report(row, "has no cell that begins in it", "Give it one, or leave it out.");
            } else if (declaredColumns > 0 && width != declaredColumns && !isTooWide) {
                report(row, "is " + width + " columns wide, but the table declares " + declaredColumns, "");
            }
        }

        /** Returns the column after the cell. */
        private int place(InspectedTag cell, int start, int rowsLeft) {
            int end = reach(start, cell.number("colspan", 1), cell);
            int rows = (int) cell.number("rowspan", 1);
            if (rows > rowsLeft) {
                report(cell, "spans " + rows + " rows, but its row group has only " + rowsLeft + " left", "");
            }
            boolean overlaps = false;
            for (int i = start; i < end; i++) {
                overlaps |= covered[i] > 0;
                covered[i] = Math.max(covered[i], rows == 0 ? rowsLeft : rows);
            }
            if (overlaps) {
                report(cell, "overlaps a cell of an earlier row", "Check its 'colspan' and that cell's 'rowspan'.");
            }
            hasBeginning.set(start);
            return end;
        }

        /** Widens the table for an element that spans columns from {@code start}, and returns the column after them. */
        private int reach(int start, double span, InspectedTag element) {
            isTooWide |= start + span > MAX_COLUMNS;
            int end = (int) Math.min(start + Math.max(span, 1), MAX_COLUMNS);
            while (makers.size() < end) {
                makers.add(element);
            }
            return end;
        }

        private static void report(InspectedTag element, String complaint, String advice) {
            element.report(HtmlCodes.INVALID_TABLE, complaint, advice);
        }
    }
}
