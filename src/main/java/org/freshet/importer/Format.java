package org.freshet.importer;

import java.util.List;

/** A layout that records come in. To add one, implement this and list it in {@link #CATALOGUE}. */
interface Format {
    /** In the order in which they are tried. The last takes whatever is left. */
    List<Format> CATALOGUE = List.of(
            new UsgsPeaks(),
            new UsgsDaily(),
            new UsgsWaterData(),
            new Watstore(),
            new WaterSurveyOfCanada(),
            new NrfaPeaks(),
            new NrfaDaily(),
            new Grdc(),
            new AustralianReferenceStations(),
            new IntervalTable(),
            new HandMadeTable());

    /** The stations on the page, not yet read; empty if the page is not in this format. */
    List<Station> stations(Page page, ReadOptions options);
}
