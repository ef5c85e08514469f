package org.freshet.ui.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.freshet.importer.Source;
import org.freshet.study.StationTable;
import org.freshet.study.Study;

/** The records that come with the program. */
public enum Sample {
    NOTTAWASAGA("nottawasaga-baxter", "Nottawasaga River", "floods, 18 years"),
    TEACHING("teaching-peaks", "Teaching example", "floods, 24 years"),
    FRASER("fraser-hope", "Fraser River", "floods, one far the largest"),
    HARRICANA("harricana-amos", "Harricana River", "floods, easy to overfit"),
    KYMIJOKI("kymijoki-pernoo", "Kymijoki River", "floods of one population"),
    NEVA("neva-novosaratovka", "Neva River", "floods, rounded"),
    NIGER("niger-dire", "Niger River", "floods with a downward kink"),
    RED("red-emerson", "Red River", "floods that may mix two populations"),
    ASSINIBOINE("assiniboine-brandon", "Assiniboine River", "floods that may mix two populations"),
    SEASONS("made-up-seasons", "Made-up river", "floods of two seasons, made up"),
    SALMO("salmo-5-day-low", "Salmo River", "5-day low flows"),
    NILE("nile-aswan", "Nile", "annual volumes with a shift"),
    DAILY("made-up-daily", "Made-up creek", "daily flows, made up"),
    REGION("made-up-region", "Made-up region", "twelve stations, made up");

    private final String stem;
    private final String title;
    private final String hint;

    Sample(String stem, String title, String hint) {
        this.stem = stem;
        this.title = title;
        this.hint = hint;
    }

    public String title() {
        return title;
    }

    /** What it is an example of. */
    public String hint() {
        return hint;
    }

    public Source source() {
        return source(stem + ".csv");
    }

    /** The sample's study with the areas and coordinates that come with it, if any. */
    public Study described(Study study) {
        return this == REGION
                ? StationTable.read(source(stem + "-stations.csv"), study).study()
                : study;
    }

    private static Source source(String name) {
        try (InputStream in =
                Objects.requireNonNull(Sample.class.getResourceAsStream("/org/freshet/samples/" + name))) {
            return Source.of(name, in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
