package org.freshet.bulletin17c;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.freshet.Fixtures;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.estimate.SkewChoice;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;

/** A record with the options and results of a run of PeakFQ. */
record ReferenceCase(Path folder, JsonNode expected) {
    static final List<String> INVENTED =
            List.of("hist", "hist-gap-low", "hist-interval-weighted", "low-weighted", "plain", "zero");

    /** Those for which PeakFQ 7.5.1, with its HWN weighting, gives other results. */
    static final List<String> REWEIGHTED = List.of(
            "back-creek-fixed-threshold",
            "mt-cains-coulee",
            "mt-first-hay-creek",
            "mt-griffith-creek",
            "mt-horse-creek",
            "mt-linden-creek",
            "mt-missouri-trib-3",
            "mt-sullivan-creek");

    static final List<String> OTHER_PUBLIC = List.of(
            "b17c1-moose-station",
            "b17c1-moose-weighted",
            "b17c2-orestimba",
            "b17c3-back-creek",
            "b17c4-arkansas",
            "b17c5-bear-creek",
            "b17c6-santa-cruz",
            "b17c7-american-river",
            "big-sandy-regional",
            "big-sandy-weighted",
            "mt-burns-creek",
            "mt-missouri-culbertson",
            "mt-powder-locate",
            "mt-yellowstone-trib-6",
            "presque-isle",
            "santa-cruz-no-test");

    static ReferenceCase named(String name) {
        Path folder = INVENTED.contains(name)
                ? Fixtures.resource("bulletin17c/" + name)
                : Fixtures.shared("bulletin17c/public/" + name);
        try {
            return new ReferenceCase(
                    folder,
                    new ObjectMapper().readTree(folder.resolve("expected.json").toFile()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    AnnualSeries series() {
        return RecordReader.read(Source.of(folder.resolve("record.csv")), ReadOptions.USUAL);
    }

    FitSettings settings() {
        JsonNode options = expected.get("options");
        double regional = options.get("regional_skew").asDouble();
        SkewChoice skew = switch (options.get("skew_option").asText()) {
            case "station" -> SkewChoice.STATION;
            case "regional" -> new SkewChoice.Fixed(regional);
            default ->
                new SkewChoice.Weighted(
                        regional, options.get("regional_skew_mse").asDouble());
        };
        LowOutlierRule rule = switch (options.get("low_outlier_test").asText()) {
            case "MGBT" -> LowOutlierRule.MULTIPLE_GRUBBS_BECK;
            case "none" -> LowOutlierRule.NONE;
            default ->
                new LowOutlierRule.Fixed(
                        options.get("fixed_low_outlier_threshold").asDouble());
        };
        return FitSettings.usual(Extreme.FLOOD).with(draft -> {
            draft.method = new Method(Family.LP3, Estimator.EMA, skew, BoundChoice.USUAL);
            draft.lowOutliers = rule;
            draft.confidence = options.get("confidence_level").asDouble();
            draft.returnPeriods = List.of(2.0, 5.0, 10.0, 25.0, 50.0, 100.0, 200.0, 500.0);
        });
    }

    FitResult result() {
        return FrequencyAnalysis.of(series(), settings());
    }
}
