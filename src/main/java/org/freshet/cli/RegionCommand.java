package org.freshet.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.Findings;
import org.freshet.presentation.record.StationDetails;
import org.freshet.presentation.region.Membership;
import org.freshet.presentation.region.OverlayPresentation;
import org.freshet.presentation.region.OverlayScale;
import org.freshet.presentation.region.RegionChoices;
import org.freshet.presentation.region.RegionPresentation;
import org.freshet.region.Coordinates;
import org.freshet.region.Site;
import org.freshet.series.Extreme;
import org.freshet.study.StationTable;
import org.freshet.study.Stations;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code freshet region}. */
@Command(description = "Pool the floods of several stations, or overlay them on one paper.")
final class RegionCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Records, saved studies, and folders of them.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--site", paramLabel = "ID", description = "Give the pooled floods of this station.")
    private @Nullable String site;

    @Option(
            names = "--index-flood",
            paramLabel = "Q",
            description = "Give those of an ungauged site with this index flood, in the stations' unit.")
    private @Nullable Double indexFlood;

    @Option(
            names = "--index-error",
            paramLabel = "V",
            description = "The variance of that flood's natural log: 0.04 for a standard error of about 20%%.")
    private @Nullable Double indexError;

    @Option(
            names = "--coordinates",
            paramLabel = "LATITUDE,LONGITUDE",
            description = "Where the ungauged site is, for --nearest.")
    private @Nullable String coordinates;

    // Not a path, which would be taken for a file to write.
    @Option(names = "--stations", paramLabel = "FILE", description = "A table of areas and coordinates.")
    private @Nullable String stationTable;

    @Option(names = "--leave-out", paramLabel = "ID", split = ",", description = "Stations not to pool.")
    private List<String> leftOut = new ArrayList<>();

    @Mixin
    private RegionOptions method = new RegionOptions();

    @Option(names = "--growth", description = "Plot the growth curve even if there is a site.")
    private boolean growth;

    @Option(names = "--ratios", description = "Plot the L-moment ratio diagram.")
    private boolean ratios;

    @Option(
            names = "--overlay",
            paramLabel = "flows|area|index",
            description = "Do not pool: put the stations on one paper, as they are or divided by area or index flood.")
    private @Nullable String overlay;

    @Option(names = "--draw", paramLabel = "ID", split = ",", description = "The stations to overlay (default all).")
    private List<String> drawn = new ArrayList<>();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private PlotOptions plot = new PlotOptions();

    @Mixin
    private TableOption table = new TableOption();

    @Mixin
    private SaveOption save = new SaveOption();

    @Override
    Answer answer() {
        checkUsage();
        Site.Ungauged ungauged = ungauged();
        ReadOptions options = reading.options();
        Study study = Stations.read(paths, options);
        List<Warning> warnings = new ArrayList<>();
        if (stationTable != null) {
            StationTable.Outcome described = StationTable.read(Path.of(stationTable), study);
            study = described.study();
            warnings.addAll(described.warnings());
        }
        String named = site != null ? site : options.station();
        study = named == null ? study : Stations.inFront(study, named);
        if (named != null || ungauged != null) {
            study = study.with(
                    RegionChoices.SECTION, study.settings(RegionChoices.SECTION).withUngauged(ungauged));
        }
        study = plot.applyTo(
                method.applyTo(ticked(study, leftOut, (ticks, listed) -> ticks.withPooled(ticks.pooled() && !listed))));
        if (overlay != null) {
            return overlaid(study, overlay, warnings);
        }
        if (named != null
                && ungauged == null
                && !study.settings(Membership.SECTION).pooled()) {
            throw new Refusal("Station " + StationDetails.idOf(study) + " is the site, but is left out of the region."
                    + " Pool it, or treat it as an ungauged site with --index-flood.");
        }
        // A saved study has its site in front, whereas the first of some records is only the first.
        boolean saved = paths.size() == 1 && Files.isRegularFile(paths.get(0)) && StudyFile.isStudy(paths.get(0));
        return pooled(study, saved || named != null || ungauged != null, warnings);
    }

    private Answer pooled(Study study, boolean atSite, List<Warning> warnings) {
        RegionPresentation shown =
                atSite ? RegionPresentation.ANALYSIS.present(study.checked()) : RegionPresentation.withoutSite(study);
        plot.write(() -> ratios ? shown.ratios() : growth ? shown.growth() : shown.figure());
        save.write(study);
        table.write(shown::tables);
        warnings.addAll(shown.warnings());
        warnings.addAll(plot.warnings());
        return new Answer(
                shown.json(),
                warnings,
                () -> shown.findings()
                        .say(shown.priorOffer().map(RegionCommand::worded).orElse("")));
    }

    private Answer overlaid(Study given, String scale, List<Warning> warnings) {
        OverlayScale chosen = WrongUsage.ifRefused(() -> Named.byId(OverlayScale.values(), scale));
        boolean kept = drawn.isEmpty()
                && given.stations().stream()
                        .anyMatch(each -> each.settings(Membership.SECTION).overlaid());
        Study study = (kept
                        ? given
                        : ticked(
                                given,
                                drawn,
                                (ticks, listed) -> ticks.withOverlaid(drawn.isEmpty() ? ticks.pooled() : listed)))
                .with(
                        RegionChoices.SECTION,
                        given.settings(RegionChoices.SECTION).withScale(chosen));
        OverlayPresentation shown = OverlayPresentation.of(study);
        plot.write(shown::figure);
        save.write(study);
        table.write(() -> List.of(shown.points(), shown.summary()));
        warnings.addAll(shown.warnings());
        warnings.addAll(plot.warnings());
        return new Answer(shown.json(), warnings, () -> new Findings().show(shown.summary()));
    }

    private void checkUsage() {
        require(site == null || indexFlood == null, "Give --site or --index-flood, not both.");
        require(
                indexFlood != null || (indexError == null && coordinates == null),
                "--index-error and --coordinates describe an ungauged site, so they need --index-flood.");
        require(overlay != null || drawn.isEmpty(), "--draw needs --overlay.");
        require(
                Stream.of(growth, ratios, overlay != null)
                                .filter(asked -> asked)
                                .count()
                        <= 1,
                "Give only one of --growth, --ratios and --overlay.");
        require(overlay == null || indexFlood == null, "An ungauged site has no record to overlay.");
        method.usual(Extreme.FLOOD);
        plot.check();
    }

    private Site.@Nullable Ungauged ungauged() {
        Double flood = indexFlood;
        return flood == null ? null : WrongUsage.ifRefused(() -> new Site.Ungauged(flood, indexError, place()));
    }

    private @Nullable Coordinates place() {
        if (coordinates == null) {
            return null;
        }
        Matcher degrees = Pattern.compile("([-+]?\\d+(?:\\.\\d*)?), ?([-+]?\\d+(?:\\.\\d*)?)")
                .matcher(coordinates);
        require(degrees.matches(), "Give --coordinates in decimal degrees, such as 45.1,-29.8.");
        return new Coordinates(Double.parseDouble(degrees.group(1)), Double.parseDouble(degrees.group(2)));
    }

    /** With each station's ticks changed by whether it is among those named. */
    private static Study ticked(Study study, List<String> names, BiFunction<Membership, Boolean, Membership> change) {
        Set<Integer> places = names.stream()
                .map(name -> Stations.inFront(study, name).place())
                .collect(Collectors.toSet());
        List<Study> stations = new ArrayList<>();
        for (Study station : study.stations()) {
            Membership ticks = change.apply(station.settings(Membership.SECTION), places.contains(stations.size()));
            stations.add(station.with(Membership.SECTION, ticks));
        }
        return Study.of(stations, study.place());
    }

    private static String worded(Warning offer) {
        return offer.message() + " Use 'freshet fit --distribution gev --estimator bayes "
                + RemedyOptions.option(offer.remedies().get(0)) + "'.";
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new WrongUsage(otherwise);
        }
    }
}
