package org.freshet.study;

import org.freshet.analysis.FitSettings;
import org.freshet.analysis.MixedSettings;
import org.freshet.analysis.RunSettings;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Method;
import org.freshet.graphical.EyeLine;
import org.freshet.graphical.Ruling;
import org.jspecify.annotations.Nullable;

/** Carries the settings that are flows along when a record changes its unit. */
record Rescaling(double factor) {
    /** The study with its settings, but not its record, multiplied. */
    Study settingsOf(Study study, String unit) {
        MixedSettings mixed = study.mixed();
        RunSettings runs = study.runs();
        return study.withFit(study.fit().with(this::scale))
                .withMixed(new MixedSettings(
                        times(mixed.bound()),
                        times(mixed.breakFlow()),
                        mixed.causes().stream()
                                .map(cause -> (cause.unit().isEmpty()
                                                ? cause.withUnit(study.series().unit())
                                                : cause)
                                        .convertedTo(unit))
                                .toList()))
                .withRuns(new RunSettings(runs.q(), times(runs.threshold()), runs.rho(), runs.skew(), runs.samples()));
    }

    private void scale(FitSettings.Draft draft) {
        Method method = draft.method;
        if (method.bound() instanceof BoundChoice.Fixed fixed) {
            draft.method = new Method(
                    method.family(), method.estimator(), method.skew(), new BoundChoice.Fixed(fixed.bound() * factor));
        }
        if (draft.lowOutliers instanceof LowOutlierRule.Fixed fixed) {
            draft.lowOutliers = new LowOutlierRule.Fixed(fixed.threshold() * factor);
        }
        draft.flows = draft.flows.stream().map(flow -> flow * factor).toList();
        EyeLine line = draft.eyeLine;
        if (line != null) {
            Ruling ruling = new Ruling(
                    line.ruling().paper(),
                    line.ruling().extreme(),
                    line.ruling().bound() * factor);
            draft.eyeLine = new EyeLine(ruling, times(line.first()), times(line.second()));
        }
    }

    private EyeLine.Handle times(EyeLine.Handle handle) {
        return new EyeLine.Handle(handle.probability(), handle.flow() * factor);
    }

    private @Nullable Double times(@Nullable Double flow) {
        return flow == null ? null : flow * factor;
    }
}
