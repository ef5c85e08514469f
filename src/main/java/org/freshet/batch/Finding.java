package org.freshet.batch;

import java.util.List;
import java.util.function.Supplier;
import org.freshet.export.Json;
import org.freshet.export.Table.Cell;
import org.freshet.message.Warning;
import org.freshet.paper.Figure;

/**
 * What was found about one record.
 *
 * @param json the object that the single command prints
 * @param cells its entries under {@link Subject#headings}
 */
record Finding(Json.Fields json, List<Cell> cells, List<Warning> warnings, Supplier<Figure> figure) {}
