package org.freshet.importer.agency;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.series.AnnualSeries;
import org.freshet.series.FlowRange;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;

/** What the qualification codes of USGS peaks mean for a fit. */
final class UsgsCodes {
    private UsgsCodes() {}

    /** Peaks in ft³/s whose flags are USGS codes, separated by commas. */
    static RecordColumns peaks(String format, Column dates, Column flows, Column codes) {
        RecordColumns readings = RecordColumns.dated(format, dates, flows);
        readings.flags = codes;
        readings.quantity = "Annual peak flow";
        readings.unit = Unit.CUBIC_FEET.id();
        readings.annual = true;
        readings.historic = i -> Arrays.stream(codes.text(i).split(",", -1))
                .anyMatch(code -> code.strip().equals("7"));
        readings.finish = UsgsCodes::applied;
        return readings;
    }

    static AnnualSeries applied(AnnualSeries read, ReadingNotes notes) {
        AnnualSeries series = read.withObservations(
                read.observations().stream().map(UsgsCodes::applied).toList());
        List<Observation> used = series.systematic();
        String asExact = " An ordinary fit takes the stated value as exact; Bulletin 17C takes it as a limit.";
        String unnatural = " They stay in the fit, but may not belong with the river's natural floods.";
        warn(notes, used, "4", "less-than", "The peak was less than stated", asExact);
        warn(notes, used, "8", "greater-than", "The peak was greater than stated", asExact);
        warn(notes, used, "5", "regulated", "Regulation or diversion affected peaks to an unknown degree", unnatural);
        warn(notes, used, "6", "regulated", "Regulation or diversion affected peaks", unnatural);
        warn(notes, used, "C", "urbanised", "Urbanisation or other change to the basin affected peaks", unnatural);
        warn(
                notes,
                used,
                "1",
                "daily-not-peak",
                "The peak is a daily mean",
                " That understates the instantaneous peak.");

        return series;
    }

    private static Observation applied(Observation peak) {
        List<String> codes = peak.flags();
        Observation coded = peak;
        if (codes.contains("4") || codes.contains("8")) {
            coded = coded.withInterval(
                    codes.contains("4") ? FlowRange.below(peak.value()) : FlowRange.above(peak.value()));
        }
        if (codes.contains("3")) {
            return coded.withExclusion("dam failure (code 3)");
        }
        return codes.contains("O") ? coded.withExclusion("opportunistic value (code O)") : coded;
    }

    private static void warn(
            ReadingNotes notes, List<Observation> peaks, String code, String id, String what, String so) {
        List<Integer> years = years(peaks, code);
        if (!years.isEmpty()) {
            notes.warn(id, what + " (code " + code + ") in " + SeriesWarnings.years(years) + "." + so);
        }
    }

    private static List<Integer> years(List<Observation> peaks, String code) {
        return peaks.stream()
                .filter(peak -> peak.flags().contains(code))
                .map(Observation::year)
                .filter(Objects::nonNull)
                .toList();
    }
}
