package org.freshet.ui.view.region;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.freshet.chart.Figure;
import org.freshet.export.Table;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.presentation.region.OverlayPresentation;
import org.freshet.presentation.region.RegionPresentation;
import org.freshet.region.PooledStation;
import org.freshet.region.RegionResult;
import org.freshet.study.Study;

/**
 * All that the Region view shows of one study. If the stations cannot be pooled or overlaid it still lists them, since
 * their ticks are what mends that.
 *
 * @param figures by the part that shows each; the others show a table
 * @param tables those to export, led in turn by each of {@code leading}
 */
record RegionSheet(
        Table stations,
        Map<RegionPart, Figure> figures,
        Map<RegionPart, Table> leading,
        List<Table> tables,
        List<String> sentences,
        List<Warning> warnings,
        List<Warning> offers) {

    static RegionSheet pooled(Study study, Progress progress) {
        return unlessRefused(study, () -> {
            RegionPresentation region = RegionPresentation.of(study, progress);
            Table flows = region.flows();
            Table stations = region.stations();
            return new RegionSheet(
                    stations,
                    Map.of(
                            RegionPart.CURVE,
                            region.figure(),
                            RegionPart.GROWTH,
                            region.growth(),
                            RegionPart.RATIOS,
                            region.ratios()),
                    Map.of(RegionPart.FLOWS, flows, RegionPart.RATIOS, stations, RegionPart.FIT, region.fits()),
                    region.tables(),
                    region.sentences(),
                    region.warnings().stream()
                            .map(each -> withButton(each, region.result()))
                            .toList(),
                    region.priorOffer().stream().toList());
        });
    }

    static RegionSheet overlaid(Study study) {
        return unlessRefused(study, () -> {
            OverlayPresentation overlay = OverlayPresentation.of(study);
            return new RegionSheet(
                    OverlayPresentation.stations(study),
                    Map.of(RegionPart.OVERLAY, overlay.figure()),
                    Map.of(),
                    List.of(overlay.points(), overlay.summary()),
                    List.of("Tick the stations to draw. These ticks do not change which are pooled."),
                    overlay.warnings(),
                    List.of());
        });
    }

    /** The stations alone, so that fewer can be chosen while a large region is still being pooled. */
    static RegionSheet awaited(Study study) {
        return listed(
                study,
                new Warning("pooling", "Pooling the stations. Fewer of them, such as the nearest, take less time."));
    }

    /** Whether there is no result, for the reason that the one warning gives. */
    boolean bare() {
        return figures.isEmpty();
    }

    /** The table of the part on show comes first, since that is the one copied. */
    List<Table> tables(RegionPart part) {
        Table first = leading.get(part);
        return Stream.concat(Stream.ofNullable(first), tables.stream().filter(each -> !each.equals(first)))
                .toList();
    }

    private static RegionSheet unlessRefused(Study study, Supplier<RegionSheet> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            return listed(study, Refusal.asWarning(refusal));
        }
    }

    private static RegionSheet listed(Study study, Warning why) {
        return new RegionSheet(
                OverlayPresentation.stations(study), Map.of(), Map.of(), List.of(), List.of(), List.of(why), List.of());
    }

    /** Offers to leave out the most discordant station. The others' discordancy changes when it goes. */
    private static Warning withButton(Warning warning, RegionResult region) {
        if (!warning.code().equals("discordant-station")) {
            return warning;
        }
        String id = Collections.max(region.stations(), Comparator.comparingDouble(PooledStation::discordancy))
                .id();
        return warning.mendedBy(new Remedy("Leave out " + id, Setting.STATION, id));
    }
}
