package org.freshet.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.importer.Ambiguity;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.importer.text.HeadingUnit;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.presentation.record.StationDetails;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;

/** Gathers records into one study whose stations have ids of their own, one unit, and floods or low flows alone. */
public final class Stations {
    /** An agency's number, as the reader puts it after a station's name. */
    private static final Pattern NUMBERED = Pattern.compile("\\((\\d{2}[0-9A-Z]{3,13})\\)$");

    /** Fewer years than this may agree by chance. */
    private static final int TELLING_YEARS = 5;

    private Stations() {}

    /**
     * A station that a file holds.
     *
     * @param name its station or column; empty if the file holds no other
     * @param study reads it, or refuses
     */
    public record Offer(String file, String name, Supplier<Study> study) {
        /** One of several stations side by side, which goes by its heading without the unit. */
        public static Offer ofColumn(String file, String heading, Supplier<Study> study) {
            String name = HeadingUnit.removedFrom(heading).strip();
            return new Offer(file, name.isEmpty() ? heading : name, study);
        }

        /** The station with its id, which failing all else is its file's name. */
        public Study read() {
            Study station = study.get();
            StationDetails details = station.settings(StationDetails.SECTION);
            if (!details.id().isEmpty()) {
                return station;
            }
            Matcher number = NUMBERED.matcher(station.series().name());
            String id = name.isEmpty() && number.find() ? number.group(1) : label();
            return station.with(StationDetails.SECTION, details.withId(id));
        }

        /** What to call it before it is read. */
        public String label() {
            return name.isEmpty() ? file.replaceFirst("(?<=.)\\.(freshet|[A-Za-z]{1,4})$", "") : name;
        }
    }

    /**
     * Every station of these files, folders and studies; {@code -} is standard input. A station that the options name
     * is put in front, and the other options apply to all.
     */
    public static Study read(List<Path> paths, ReadOptions options) {
        ReadOptions all = options.with(draft -> draft.station = null);
        List<Study> stations = new ArrayList<>();
        int place = 0;
        for (Path file : files(paths)) {
            if (StudyFile.isStudy(file)) {
                Study saved = StudyFile.read(file);
                place = stations.isEmpty() ? saved.place() : place;
                offers(String.valueOf(file.getFileName()), saved, all).forEach(offer -> stations.add(read(offer)));
            } else {
                Source source = file.toString().equals("-") ? Source.of("standard input", System.in) : Source.of(file);
                about(source.name(), () -> offers(source, all)).forEach(offer -> stations.add(read(offer)));
            }
        }
        Study study = joined(stations, place);
        return options.station() == null ? study : inFront(study, options.station());
    }

    /** The paths, with each folder replaced by the files under it. */
    public static List<Path> files(List<Path> paths) {
        return paths.stream()
                .flatMap(path -> RecordFiles.under(path, List.of()).stream())
                .toList();
    }

    /** A source's stations, or its columns if none of them stands out as the flows. */
    private static List<Offer> offers(Source source, ReadOptions options) {
        List<RecordReader.Entry> entries = RecordReader.each(source, options, false);
        if (entries.size() > 1) {
            return entries.stream()
                    .map(entry -> new Offer(source.name(), entry.name(), () -> Study.of(entry.read())))
                    .toList();
        }
        try {
            Study only = Study.of(entries.get(0).read());
            return List.of(new Offer(source.name(), "", () -> only));
        } catch (Ambiguity open) {
            if (Refusal.remedies(open).stream().noneMatch(remedy -> remedy.setting() == Setting.COLUMN)) {
                throw open;
            }
            return RecordReader.each(source, options, true).stream()
                    .map(entry -> Offer.ofColumn(source.name(), entry.name(), () -> Study.of(entry.read())))
                    .toList();
        }
    }

    /** A saved study's stations, or the one that the options name. Years to exclude go from those that have them. */
    public static List<Offer> offers(String file, Study saved, ReadOptions options) {
        List<Study> stations = options.station() == null
                ? saved.stations()
                : List.of(chosen(saved, options).alone());
        return stations.stream()
                .map(station -> new Offer(
                        file,
                        saved.others().isEmpty() ? "" : StationDetails.idOf(station),
                        () -> station.readAs(rest(saved, options)
                                .with(draft -> draft.exclude = draft.exclude.stream()
                                        .filter(station.series()::mentions)
                                        .toList()))))
                .toList();
    }

    /** A saved study as a command takes it: the station that the options name, ready for analysis, in front. */
    public static Study checked(Study saved, ReadOptions options) {
        return chosen(saved, options).checked().readAs(rest(saved, options));
    }

    private static Study chosen(Study saved, ReadOptions options) {
        return options.station() == null || !hasIds(saved) ? saved : inFront(saved, options.station());
    }

    /** Where there is no station to choose, the choice stays among the options, to be reported as of no effect. */
    private static ReadOptions rest(Study saved, ReadOptions options) {
        return hasIds(saved) ? options.with(draft -> draft.station = null) : options;
    }

    private static boolean hasIds(Study saved) {
        return !saved.others().isEmpty()
                || !saved.settings(StationDetails.SECTION).id().isEmpty();
    }

    /** One study of these stations, all in the unit of the first, or a refusal that says why they cannot be. */
    public static Study joined(List<Study> stations, int place) {
        if (stations.isEmpty()) {
            throw new Refusal("There is no station to read.");
        }
        refuseTwins(stations);
        refuseMixture(stations, series -> series.extreme() == Extreme.LOW_FLOW, series -> true);
        refuseMixture(stations, AnnualSeries::looksLikeLowFlows, AnnualSeries::looksLikeFloods);
        return Study.of(
                stations.stream().map(each -> inUnitOf(stations.get(0), each)).toList(), place);
    }

    /** With this station in front. It goes by its id, or else by its name or a part that no other has. */
    public static Study inFront(Study study, String wanted) {
        List<Study> stations = study.stations();
        String plain = wanted.strip().toLowerCase(Locale.ROOT);
        List<Predicate<Study>> tests = List.of(
                each -> StationDetails.idOf(each).equals(wanted),
                each -> bare(StationDetails.idOf(each)).equals(bare(wanted)),
                each -> each.series().name().equalsIgnoreCase(plain),
                each -> !plain.matches("[0-9]{0,4}")
                        && each.series().name().toLowerCase(Locale.ROOT).contains(plain));
        for (Predicate<Study> test : tests) {
            List<Study> found = stations.stream().filter(test).toList();
            if (found.size() == 1) {
                return study.withFront(stations.indexOf(found.get(0)));
            }
            if (found.size() > 1) {
                throw new Refusal("'" + wanted + "' fits more than one station: " + ids(found) + ". Give its id.");
            }
        }
        throw new Refusal("There is no station '" + wanted + "'. Choose from " + ids(stations) + ".");
    }

    /** What to call a study that has no file: its record's name, or how many stations it has. */
    public static String nameOf(Study study) {
        return study.others().isEmpty()
                ? study.series().name()
                : Numbers.count(study.others().size() + 1L, "station");
    }

    /** A station's id, then its name if that says more. */
    public static String title(Study station) {
        String id = StationDetails.idOf(station);
        String name = station.series().name();
        return name.contains(id) ? name : name.isEmpty() ? id : id + ": " + name;
    }

    /** An id as it is compared: spreadsheets drop leading zeros, and only some files name the agency. */
    static String bare(String id) {
        return id.strip().toLowerCase(Locale.ROOT).replaceFirst("^(usgs[- ]?)?0*(?=.)", "");
    }

    private static Study read(Offer offer) {
        return about(offer.name.isEmpty() ? offer.file : offer.file + ", station " + offer.name, offer::read);
    }

    private static <T> T about(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new Refusal(place + ": " + refusal.getMessage(), refusal);
        }
    }

    private static void refuseTwins(List<Study> stations) {
        Set<String> ids = new HashSet<>();
        Map<List<Observation>, String> records = new HashMap<>();
        for (Study station : stations) {
            String id = StationDetails.idOf(station);
            if (!ids.add(bare(id))) {
                throw new Refusal("Station " + id + " is given twice. Leave one out, or if they are different"
                        + " stations, give them different names.");
            }
            List<Observation> values = station.series().observations();
            String twin = values.size() < TELLING_YEARS ? null : records.putIfAbsent(values, id);
            if (twin != null) {
                throw new Refusal(twin + " and " + id + " have the same values in every year, so one station is"
                        + " given twice. Leave one out.");
            }
        }
    }

    private static void refuseMixture(
            List<Study> stations, Predicate<AnnualSeries> low, Predicate<AnnualSeries> flood) {
        List<Study> lows =
                stations.stream().filter(each -> low.test(each.series())).toList();
        List<Study> floods = stations.stream()
                .filter(each -> !low.test(each.series()) && flood.test(each.series()))
                .toList();
        if (!lows.isEmpty() && !floods.isEmpty()) {
            throw new Refusal("Floods (" + ids(floods) + ") and low flows (" + ids(lows) + ") cannot be stations of"
                    + " one study. Leave out one kind.");
        }
    }

    /** A station converted to the unit of another, or a refusal if it cannot be. */
    public static Study inUnitOf(Study first, Study station) {
        String unit = first.series().unit();
        String own = station.series().unit();
        if (Unit.standard(own).equals(Unit.standard(unit))) {
            return station;
        }
        if (Unit.recognise(unit).isEmpty() || Unit.recognise(own).isEmpty()) {
            throw new Refusal(
                    unitInWords(first) + " and " + unitInWords(station) + ", so one cannot be converted to the other."
                            + " Name the unit, or leave one out.",
                    new Remedy("Name the unit", Setting.UNIT));
        }
        return station.readAs(ReadOptions.USUAL.with(draft -> draft.toUnit = unit));
    }

    private static String unitInWords(Study station) {
        String unit = station.series().unit();
        return StationDetails.idOf(station) + (unit.isBlank() ? " gives no unit" : " is in " + Unit.display(unit));
    }

    private static String ids(List<Study> stations) {
        return SeriesWarnings.listed(stations.stream().map(StationDetails::idOf).toList());
    }
}
