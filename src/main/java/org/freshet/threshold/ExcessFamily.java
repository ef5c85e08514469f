package org.freshet.threshold;

import org.freshet.message.Named;

/** The distributions of the amount by which a peak passes the threshold. */
public enum ExcessFamily implements Named {
    PARETO("gpa", "Generalised Pareto", "Fits a heavy or a bounded tail, as the GEV does."),
    EXPONENTIAL("exponential", "Exponential", "Steadier on few peaks; the counterpart of Gumbel.");

    private final String id;
    private final String title;
    private final String hint;

    ExcessFamily(String id, String title, String hint) {
        this.id = id;
        this.title = title;
        this.hint = hint;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String hint() {
        return hint;
    }
}
