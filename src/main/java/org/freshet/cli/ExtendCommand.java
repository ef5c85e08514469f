package org.freshet.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.presentation.extension.ExtendedRecord;
import org.freshet.presentation.extension.ExtensionChoices;
import org.freshet.presentation.extension.ExtensionPresentation;
import org.freshet.presentation.record.StationDetails;
import org.freshet.series.SeriesWarnings;
import org.freshet.study.Stations;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code freshet extend}. */
@Command(description = "Add years to a short record from a long one nearby: MOVE.3 for floods, MOVE.1 for low flows.")
final class ExtendCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "The short record, or a file or study of several stations with --station naming it.")
    private Path file = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "ID",
            description = "The long station. Default: the saved one, or else the most closely correlated.")
    private @Nullable String from;

    // Not a path, which would be taken for a file to write.
    @Option(names = "--from-file", paramLabel = "PATH", description = "The file of the long record, if it is another.")
    private @Nullable String fromFile;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private SeedOption seed = new SeedOption();

    @Mixin
    private PlotOptions plot = new PlotOptions();

    @Mixin
    private TableOption table = new TableOption();

    @Mixin
    private SaveOption save = new SaveOption();

    @Override
    Answer answer() {
        plot.check();
        Study study = plot.applyTo(withSource(shortRecord()));
        study = study.withFit(seed.applyTo(study.fit()));
        ExtensionPresentation shown = ExtensionPresentation.ANALYSIS.present(study);
        ExtendedRecord extended = shown.extended(study);
        plot.write(shown::figure);
        save.write(study.withSeries(extended.series()).with(ExtensionChoices.SECTION, extended.choices()));

        table.write(shown::tables);
        return new Answer(
                shown.json(),
                Stream.concat(shown.warnings().stream(), plot.warnings().stream())
                        .toList(),
                shown::findings);
    }

    private Study shortRecord() {
        ReadOptions options = reading.options();
        Study study = Stations.read(List.of(file), options);
        if (options.station() == null
                && !study.others().isEmpty()
                && !(Files.isRegularFile(file) && StudyFile.isStudy(file))) {
            throw new Refusal(
                    file + " holds several stations: " + ids(study) + ". Name the one to extend.",
                    new Remedy("Name the station", Setting.STATION));
        }
        return study;
    }

    /** With the long station among the others, and named in the settings. */
    private Study withSource(Study study) {
        if (fromFile == null) {
            if (study.others().isEmpty()) {
                throw new Refusal(file + " holds one station. Give the long record with --from-file.");
            }
            return from == null
                    ? study
                    : extendedFrom(study, Stations.inFront(study, from).place());
        }
        // The years to leave out are the short record's.
        ReadOptions options = reading.options().with(draft -> {
            draft.station = from;
            draft.exclude = List.of();
        });
        Study other = Stations.read(List.of(Path.of(fromFile)), options);
        if (from == null && !other.others().isEmpty()) {
            throw new Refusal(fromFile + " holds several stations: " + ids(other) + ". Name the long one with --from.");
        }
        List<Study> stations = new ArrayList<>(study.stations());
        stations.add(other.stations().get(other.place()));
        return extendedFrom(Stations.joined(stations, study.place()), stations.size() - 1);
    }

    private static Study extendedFrom(Study study, int place) {
        String id = StationDetails.idOf(study.stations().get(place));
        if (place == study.place()) {
            throw new Refusal("Station " + id + " is given twice: a record cannot be extended from itself.");
        }
        return study.with(
                ExtensionChoices.SECTION,
                study.settings(ExtensionChoices.SECTION).withFrom(id));
    }

    private static String ids(Study study) {
        return SeriesWarnings.listed(
                study.stations().stream().map(StationDetails::idOf).toList());
    }
}
