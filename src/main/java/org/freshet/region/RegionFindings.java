package org.freshet.region;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.freshet.estimate.BandKind;
import org.freshet.message.Numbers;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;

/** What the user should know about a region, each thing said once. */
final class RegionFindings {
    private static final int SHORT_RECORD = 10;

    /** The warnings on one record that point to a wrong value. */
    private static final Set<String> DOUBTS = Set.of("suspect-value", "missing-code");

    private final RegionSettings settings;
    private final List<PooledStation> stations;
    private final List<Warning> warnings = new ArrayList<>();

    RegionFindings(RegionSettings settings, List<PooledStation> stations) {
        this.settings = settings;
        this.stations = stations;
    }

    List<Warning> warnings() {
        return warnings;
    }

    void onRecords(PoolChoice choice) {
        if (stations.size() < Discordancy.FEWEST) {
            warnings.add(new Warning(
                    "few-stations",
                    "The region has only " + stations.size() + " stations. Discordancy needs " + Discordancy.FEWEST
                            + ", and so few say little about how much stations differ."));
        }
        if (settings.nearest() > stations.size()) {
            warnings.add(new Warning(
                    "fewer-than-nearest",
                    "The " + settings.nearest() + " nearest stations were asked for, but there are only "
                            + stations.size() + ". All are pooled."));
        }
        name(
                "units-converted",
                "The flows of ",
                choice.converted(),
                " are converted to " + Unit.display(choice.unit()) + ".");
        name(
                "doubtful-record",
                "There are doubts about the values at ",
                ids(RegionFindings::isDoubted),
                ". Read the warnings on each record, since one wrong value moves the whole region.");
        name(
                "short-record",
                "There are fewer than " + SHORT_RECORD + " floods at ",
                ids(each -> each.years() < SHORT_RECORD),
                ". So short a record gives rough L-moment ratios and a rough index flood.");
        name(
                "zero-flows",
                "There are years with no flow at ",
                ids(each -> each.points().get(each.years() - 1).value() == 0),
                ". They are pooled as floods of zero, which a growth curve describes poorly.");
        name(
                "discordant-station",
                "The L-moment ratios of ",
                ids(PooledStation::discordant),
                " are unlike those of the others. Check for errors, regulation or another kind of flood; a"
                        + " discordant station stays in the region unless you leave it out.");
    }

    void onTests(Heterogeneity heterogeneity, List<FamilyFit> fits) {
        if (heterogeneity.grade() != Heterogeneity.Grade.HOMOGENEOUS) {
            String band = settings.band() == BandKind.CALIBRATED ? " The band is widened to allow for it." : "";
            warnings.add(new Warning(
                    "heterogeneous-region",
                    heterogeneity.meaning() + band,
                    heterogeneity.grade() == Heterogeneity.Grade.HETEROGENEOUS));
        }
        FamilyFit chosen = fitOf(settings.family(), fits);
        if (!chosen.passes()) {
            Warning warning = new Warning("poor-regional-fit", chosen.meaning() + " " + passing(fits), true);
            FamilyFit best = closestFirst(fits).get(0);
            Remedy remedy = new Remedy(
                    "Use " + best.family().title(),
                    Setting.DISTRIBUTION,
                    best.family().id());
            warnings.add(best.passes() ? warning.mendedBy(remedy) : warning);
        }
    }

    void onCurve(PooledCurve growth) {
        double bound = growth.distribution().quantile(1);
        List<String> beyond = ids(each -> each.growth(each.points().get(0)) > bound);
        if (!beyond.isEmpty()) {
            warnings.add(new Warning(
                    "bound-excludes-observation",
                    "The growth curve ends at " + Numbers.flow(bound) + " times the index flood, which has been passed"
                            + " at " + stations(beyond) + ": the curve calls impossible a flood that has happened.",
                    true));
        }
        double shortest = Collections.min(settings.returnPeriods());
        if (growth.flow(1 / shortest) < 0) {
            warnings.add(new Warning(
                    "negative-quantile",
                    "The " + Numbers.flow(shortest) + "-year flood is negative. The growth curve does not describe"
                            + " the smallest floods."));
        }
    }

    void onBand(StationCorrelation correlation) {
        if (settings.band() == BandKind.CLASSIC) {
            warnings.add(new Warning(
                    "band-assumes-homogeneity",
                    "The classic band takes every station to have the same growth curve. Where they differ it is far"
                            + " too narrow.",
                    true));
        }
        if (settings.site() instanceof Site.Ungauged site && site.logVariance() == null) {
            warnings.add(new Warning(
                    "index-error-omitted",
                    "The band leaves out the error of the index flood, which at an ungauged site is often the largest"
                            + " error. Give the variance of its natural log.",
                    true));
        }
        if (settings.correlation() == null && correlation.pairs() == 0) {
            warnings.add(new Warning(
                    "correlation-assumed",
                    "No two stations share " + StationCorrelation.FEWEST_SHARED + " years, so the band assumes a"
                            + " correlation of " + Numbers.exact(correlation.value()) + " between them."));
        }
        name(
                "years-assumed",
                "Years are missing from the floods of ",
                ids(each -> !Pool.isDated(each.gauge())),
                ". The band takes them to be the region's latest years.");
        if (!settings.returnPeriods().stream().allMatch(period -> PooledBand.reaches(1 / period))) {
            warnings.add(new Warning(
                    "band-out-of-reach",
                    "A pooled curve has limits only for return periods from 2 years to a million."));
        }
    }

    static FamilyFit fitOf(GrowthFamily family, List<FamilyFit> fits) {
        return fits.stream().filter(fit -> fit.family() == family).findFirst().orElseThrow();
    }

    static String passing(List<FamilyFit> fits) {
        List<FamilyFit> ranked = closestFirst(fits);
        List<String> titles = ranked.stream()
                .filter(FamilyFit::passes)
                .map(fit -> fit.family().title())
                .toList();
        return switch (titles.size()) {
            case 0 ->
                "None of the five distributions fits; " + ranked.get(0).family().title() + " comes closest.";
            case 1 -> "Only " + titles.get(0) + " fits.";
            default -> "These fit, the closest first: " + String.join(", ", titles) + ".";
        };
    }

    /** For a sentence: "station A", or "stations A, B". */
    static String stations(List<String> ids) {
        return (ids.size() == 1 ? "station " : "stations ") + SeriesWarnings.listed(ids);
    }

    /** H or Z, to the two decimals that its simulation supports. */
    static String statistic(double value) {
        return Numbers.significant(Math.round(100 * value) / 100.0, 4);
    }

    private static List<FamilyFit> closestFirst(List<FamilyFit> fits) {
        return fits.stream()
                .sorted(Comparator.comparingDouble(fit -> Math.abs(fit.z())))
                .toList();
    }

    private static boolean isDoubted(PooledStation station) {
        return SeriesWarnings.of(station.gauge().series()).stream().anyMatch(each -> DOUBTS.contains(each.code()));
    }

    private List<String> ids(Predicate<PooledStation> test) {
        return stations.stream().filter(test).map(PooledStation::id).toList();
    }

    private void name(String code, String before, List<String> ids, String after) {
        if (!ids.isEmpty()) {
            warnings.add(new Warning(code, before + stations(ids) + after));
        }
    }
}
