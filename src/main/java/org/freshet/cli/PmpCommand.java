package org.freshet.cli;

import java.util.List;
import org.freshet.analysis.DesignStorm;
import org.freshet.export.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code freshet pmp}. */
@Command(description = "Scale the probable maximum precipitation to an area and a duration, for screening.")
final class PmpCommand extends Subcommand {
    @Option(
            names = "--index-depth",
            paramLabel = "D",
            required = true,
            description = "The map's depth for 24 hours on 200 square miles, in any unit.")
    private double indexDepth;

    @Option(
            names = "--region",
            paramLabel = "NAME",
            required = true,
            description = "The map's region: I, II, III, IV, Va, Vb, VI, VIIa or VIIb.")
    private String region = "";

    @Option(names = "--area", paramLabel = "A", required = true, description = "From 10 to 20,000 square miles.")
    private double area;

    @Option(names = "--km2", description = "The area is in square kilometres.")
    private boolean km2;

    @Option(names = "--hours", paramLabel = "H", required = true, description = "The duration, from 6 to 72 hours.")
    private double hours;

    @Override
    Answer answer() {
        DesignStorm storm = DesignStorm.of(indexDepth, region, area, km2, hours);
        Json.Fields fields = Json.object()
                .put("region", storm.region())
                .put("area_mi2", storm.squareMiles())
                .put("hours", storm.hours())
                .put("factor", storm.factor())
                .put("depth", storm.depth());
        return new Answer(fields, List.of(DesignStorm.SCREENING_ONLY), storm.sentence());
    }
}
