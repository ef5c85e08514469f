package org.freshet.presentation.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.freshet.Fixtures;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.export.Table;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;

class FitTablesTest {
    @Test
    void exportedTablesEndWithTheRecordTheMethodAndTheWarnings() {
        FitResult fit = FrequencyAnalysis.of(Fixtures.sample("nottawasaga-baxter"), FitSettings.usual(Extreme.FLOOD));

        List<Table> tables = FitTables.withPoints(fit);

        assertThat(tables.get(tables.size() - 1).rows())
                .extracting(row -> row.get(1).text())
                .contains(
                        fit.series().name(),
                        FitTables.method(fit),
                        fit.warnings().get(0).message());
    }
}
