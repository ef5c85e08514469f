package org.freshet.presentation.runs;

import org.freshet.message.Named;

/** The catalogue of plots of drought runs. All but the first show the longest drought beside the largest deficit. */
public enum RunPlot implements Named {
    DROUGHTS("droughts", "Droughts"),
    DISTRIBUTIONS("distributions", "Distributions"),
    JOINT("joint", "Joint"),
    DEFICIT_GIVEN_LENGTH("deficit-given-length", "Deficit given length"),
    LENGTH_GIVEN_DEFICIT("length-given-deficit", "Length given deficit"),
    RECORD_LENGTH("record-length", "Record length");

    private final String id;
    private final String title;

    RunPlot(String id, String title) {
        this.id = id;
        this.title = title;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }
}
