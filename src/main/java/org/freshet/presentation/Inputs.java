package org.freshet.presentation;

import java.util.List;
import org.freshet.analysis.FitSettings;
import org.freshet.series.AnnualSeries;
import org.freshet.settings.Section;

/** What an analysis is made from: a record, and the settings chosen for it. A study is one. */
public interface Inputs {
    AnnualSeries series();

    /** Those of the frequency curve, which also give the other analyses their seed, title and return periods. */
    FitSettings fit();

    <T> T settings(Section<T> section);

    /** Every station of the study, each alone and ready for analysis. A station with an unreadable row is refused. */
    List<? extends Inputs> checkedStations();

    /** This station's place among them. */
    int place();
}
