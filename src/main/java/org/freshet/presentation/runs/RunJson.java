package org.freshet.presentation.runs;

import java.util.List;
import org.freshet.analysis.RunRarity;
import org.freshet.analysis.RunRarity.Estimate;
import org.freshet.analysis.RunRecord;
import org.freshet.analysis.RunResult;
import org.freshet.drought.GrowthPoint;
import org.freshet.drought.JointDistribution;
import org.freshet.drought.JointDistribution.Conditional;
import org.freshet.drought.Measure;
import org.freshet.drought.Regression;
import org.freshet.drought.RunModel;
import org.freshet.drought.SizeDistribution;
import org.freshet.drought.Waiting;
import org.freshet.export.Json;

/** Drought runs as JSON. */
public final class RunJson {
    private RunJson() {}

    public static Json.Fields of(RunResult result) {
        RunRecord record = result.record();
        RunModel model = result.model();
        return Json.object()
                .put("record", record == null ? null : record(record))
                .put("n", result.years())
                .put("q", model.q())
                .put("rho", model.rho())
                .put("skew", model.skew())
                .put("threshold", record == null ? model.threshold() : record.threshold())
                .put("threshold_standardised", model.threshold())
                .put("samples", result.samples())
                .put("seed", result.seed())
                .put("horizon_years", Waiting.HORIZON)
                .put("length", rarity(result, result.length()))
                .put("deficit", rarity(result, result.deficit()))
                .put("droughts", record == null ? List.of() : droughts(record));
    }

    private static Json.Fields record(RunRecord record) {
        return Json.object()
                .put("name", record.series().name())
                .put("unit", record.series().unit())
                .put("dated", record.dated())
                .put("mean", record.mean())
                .put("sd", record.sd())
                .put("rho", record.rho())
                .put("skew", record.skew());
    }

    private static List<Json.Fields> droughts(RunRecord record) {
        return record.droughts().stream()
                .map(drought -> Json.object()
                        .put("first_year", drought.firstYear())
                        .put("last_year", drought.lastYear())
                        .put("length", drought.length())
                        .put("deficit", drought.deficit())
                        .put("deficit_in_unit", drought.deficit() * record.sd()))
                .toList();
    }

    private static Json.Fields rarity(RunResult result, RunRarity rarity) {
        SizeDistribution.Lognormal fit = rarity.lognormal();
        return Json.object()
                .put("observed", rarity.observed())
                .put("mean", rarity.distribution().mean())
                .put("sd", rarity.distribution().sd())
                .putAll(estimate(rarity.estimate()))
                .put("explanation", RunWords.answer(result, rarity.measure()))
                .put(
                        "rho_range",
                        Json.object()
                                .put("confidence", RunResult.RHO_CONFIDENCE)
                                .put("lower", atRho(rarity.atLowerRho()))
                                .put("upper", atRho(rarity.atUpperRho())))
                .put("regression", regression(rarity.regression()))
                .put("lognormal", fit == null ? null : lognormal(fit))
                .put("distribution", RunTables.CHANCES, chance -> percentile(rarity.distribution(), chance))
                .put("joint", joint(rarity.joint()))
                .put("growth", rarity.growth(), RunJson::growth);
    }

    private static Json.Fields estimate(Estimate estimate) {
        return Json.object()
                .put("median", estimate.representativeDrought())
                .put("exceedance", estimate.exceedance())
                .put("representative_years", estimate.waiting().representativeYears())
                .put("recurrence_years", estimate.waiting().recurrenceYears());
    }

    private static Json.Fields atRho(Estimate estimate) {
        return Json.object().put("rho", estimate.rho()).putAll(estimate(estimate));
    }

    private static Json.Fields regression(Regression regression) {
        return Json.object()
                .put("representative_years", regression.representativeYears())
                .put("out_of_range", regression.outOfRange())
                .put("mean", regression.mean())
                .put("cv", regression.cv())
                .put("mu", regression.logMean())
                .put("sigma", regression.logSd());
    }

    private static Json.Fields lognormal(SizeDistribution.Lognormal fit) {
        return Json.object().put("mu", fit.mu()).put("sigma", fit.sigma()).put("ks_distance", fit.distance());
    }

    private static Json.Fields percentile(SizeDistribution distribution, double chance) {
        return Json.object().put("probability", chance).put("size", distribution.size(chance));
    }

    private static Json.Fields growth(GrowthPoint point) {
        return Json.object()
                .put("years", point.years())
                .put("mean", point.mean())
                .put("median", point.median());
    }

    private static Json.Fields joint(JointDistribution joint) {
        return Json.object()
                .put("correlation", joint.correlation())
                .put(
                        "probabilities",
                        joint.lengths().indices(),
                        length -> joint.deficits().indices().stream()
                                .map(deficit -> joint.probability(length, deficit))
                                .toList())
                .put("deficit_given_length", joint.lengths().indices(), i -> conditional(joint, Measure.LENGTH, i))
                .put("length_given_deficit", joint.deficits().indices(), i -> conditional(joint, Measure.DEFICIT, i));
    }

    private static Json.Fields conditional(JointDistribution joint, Measure given, int index) {
        Conditional conditional = joint.given(given).get(index);
        return Json.object()
                .put("from", joint.classes(given).from(index))
                .put("below", joint.classes(given).below(index))
                .put("records", conditional.records())
                .put("probability", conditional.chance())
                .put("mean", conditional.mean())
                .put("p10", conditional.lower())
                .put("median", conditional.median())
                .put("p90", conditional.upper())
                .put("probabilities", conditional.shares());
    }
}
