package org.freshet.presentation;

import java.util.List;
import org.freshet.chart.Figure;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.message.Warning;

/** An analysis's result in every form that is shown. The command, the view, the batch and the report all use it. */
public interface Presentation {
    /** Without the warnings, which each front end words for itself. */
    Json.Fields json();

    List<Warning> warnings();

    Figure figure();

    /** The tables to export. The first is the one to copy. */
    List<Table> tables();

    /** The sentences and tables that a command prints. */
    Findings findings();

    /** Its sections of a report. */
    Findings report();

    /** Its cells under {@link Analysis#columns} for these return periods. A summary drops any beyond those. */
    List<Table.Cell> row(List<Double> returnPeriods);

    /** What a report that opens with this analysis is called. Empty for the analysis's title. */
    default String headline() {
        return "";
    }

    /** The data as it used them, for a report that opens with it. Empty if it used the record as it stands. */
    default Findings data() {
        return new Findings();
    }
}
