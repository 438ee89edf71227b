package org.slabwave.input.internal.table;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A kind of table.
 *
 * @param columns those that a header may name
 * @param inOrder those that a table with no header holds
 * @param rowsAre what to call the rows when there are too many
 */
public record TableFormat(List<TableColumn> columns, List<TableColumn> inOrder, int mostRows, String rowsAre) {
    /** The columns of {@link #inOrder} up to the last that is required. */
    int fewestColumns() {
        int count = inOrder.size();
        while (count > 1 && !inOrder.get(count - 1).required()) {
            count--;
        }
        return count;
    }

    String example() {
        return inOrder.subList(0, fewestColumns()).stream()
                .map(TableColumn::title)
                .collect(Collectors.joining(", "));
    }
}
