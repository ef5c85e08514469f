package org.freshet.batch;

import java.util.ArrayList;
import java.util.List;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedEvidence;
import org.freshet.analysis.MixedResult;
import org.freshet.analysis.Quantile;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Method;
import org.freshet.export.FitJson;
import org.freshet.export.MixedOutput;
import org.freshet.export.Table.Cell;
import org.freshet.message.Figures;
import org.freshet.message.Named;
import org.freshet.paper.FrequencyFigure;
import org.freshet.paper.MixedFigure;
import org.freshet.study.Study;

/** What a batch finds out about each record. The ids are the names of the commands that do so for one. */
public enum Subject implements Named {
    FIT("fit", "Frequency curve") {
        @Override
        List<String> headings(List<Double> returnPeriods) {
            List<String> headings = new ArrayList<>(List.of("distribution", "estimator", "band", "confidence"));
            for (double period : returnPeriods) {
                String name = "T" + Figures.exact(period);
                headings.addAll(List.of(name, name + "_lower", name + "_upper"));
            }
            return headings;
        }

        @Override
        Finding analyse(Study study, List<Double> returnPeriods) {
            FitResult result = FrequencyAnalysis.of(study.series(), study.fit());
            // A saved study keeps its own return periods, but its row must match the summary's headings.
            FitResult tabled = study.fit().returnPeriods().equals(returnPeriods)
                    ? result
                    : FrequencyAnalysis.of(
                            study.series(), study.fit().with(draft -> draft.returnPeriods = returnPeriods));
            Method method = result.fit().method();
            Band band = result.band();
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.words(method.family().id()),
                    Cell.words(method.estimator().id()),
                    Cell.words(band == null ? BandKind.NONE.id() : band.method()),
                    Summary.number(band == null ? Double.NaN : band.confidence())));
            for (double period : returnPeriods) {
                Quantile row = tabled.quantiles().stream()
                        .filter(each -> each.returnPeriod() == period)
                        .findFirst()
                        .orElseThrow();
                cells.addAll(
                        List.of(Summary.number(row.value()), Summary.number(row.lower()), Summary.number(row.upper())));
            }
            return new Finding(FitJson.of(result), cells, result.warnings(), () -> FrequencyFigure.of(result));
        }
    },
    MIXED("mixed", "Mixed populations") {
        @Override
        List<String> headings(List<Double> returnPeriods) {
            return List.of("verdict", "p_single", "p_smooth", "break_flow", "bound");
        }

        @Override
        Finding analyse(Study study, List<Double> returnPeriods) {
            MixedResult result = MixedAnalysis.of(study.series(), study.mixed(), study.fit());
            MixedEvidence evidence = result.evidence();
            List<Cell> cells = List.of(
                    Cell.words(evidence.verdict().id()),
                    Summary.number(evidence.pSingle()),
                    Summary.number(evidence.pSmooth()),
                    Summary.number(result.hasBreak() ? result.breakFlow() : Double.NaN),
                    Summary.number(result.bound()));
            return new Finding(
                    MixedOutput.json(result),
                    cells,
                    result.warnings(),
                    () -> MixedFigure.of(result, study.fit().title()));
        }
    };

    private final String id;
    private final String title;

    Subject(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** The summary's columns, besides those that every subject has. */
    abstract List<String> headings(List<Double> returnPeriods);

    abstract Finding analyse(Study study, List<Double> returnPeriods);

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }
}
