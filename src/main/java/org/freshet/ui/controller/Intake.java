package org.freshet.ui.controller;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.freshet.importer.Ambiguity;
import org.freshet.importer.Source;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.study.Stations;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.freshet.ui.model.Arrival;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.Origin;
import org.freshet.ui.model.Placement;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.reading.AmbiguityDialog;
import org.freshet.ui.view.reading.MarkingDialog;
import org.freshet.ui.view.reading.ReadingError;
import org.freshet.ui.view.reading.StationsDialog;
import org.jspecify.annotations.Nullable;

/** One reading of some sources: it asks what has to be asked, and hands over the study that results. */
final class Intake {
    private final Shell shell;
    private final Calculation<Runnable> work;
    private final Placement placement;
    private final BiConsumer<List<Arrival>, Study> then;

    /** What each source gave, in their order. It is touched only on the JavaFX thread. */
    private final List<List<Arrival>> found = new ArrayList<>();

    /** The source behind each of those, as last read; null for a saved study. */
    private final List<@Nullable Origin> origins = new ArrayList<>();

    private List<Path> files = List.of();

    /** {@code then} gets the stations that were taken, and the study with them in their place. */
    Intake(Shell shell, Calculation<Runnable> work, Placement placement, BiConsumer<List<Arrival>, Study> then) {
        this.shell = shell;
        this.work = work;
        this.placement = placement;
        this.then = then;
    }

    void read(Origin origin) {
        read(0, origin, false);
    }

    void read(List<Path> paths) {
        work.start((progress, interim) -> {
            List<Path> all = Stations.files(paths);
            return () -> {
                files = all;
                next();
            };
        });
    }

    private void next() {
        if (found.size() >= files.size()) {
            offer();
            return;
        }
        int at = found.size();
        List<Path> all = files;
        work.start((progress, interim) -> {
            // One job goes on until there is a question, so that its progress is that of all the files.
            for (int each = at; each < all.size(); each++) {
                Progress.stopIfCancelled();
                progress.report(all.size() == 1 ? -1 : (double) each / all.size());
                int place = each;
                Origin origin = StudyFile.isStudy(all.get(place)) ? null : Origin.of(Source.of(all.get(place)));
                try {
                    List<Arrival> stations =
                            origin == null ? Arrival.inStudy(all.get(place)) : Arrival.in(origin, false);
                    interim.accept(() -> keep(place, origin, stations));
                } catch (Ambiguity question) {
                    return () -> ask(place, Objects.requireNonNull(origin), question);
                }
            }
            return this::offer;
        });
    }

    private void read(int place, Origin origin, boolean byColumn) {
        work.start((progress, interim) -> {
            try {
                List<Arrival> stations = Arrival.in(origin, byColumn);
                return () -> {
                    keep(place, origin, stations);
                    next();
                };
            } catch (Ambiguity question) {
                return byColumn
                        ? () -> AmbiguityDialog.ask(
                                shell, origin, question, settled -> read(place, settled, true), null)
                        : () -> ask(place, origin, question);
            }
        });
    }

    private void ask(int place, Origin origin, Ambiguity question) {
        AmbiguityDialog.ask(
                shell,
                origin,
                question,
                settled -> read(place, settled, false),
                Origin.asks(question, Setting.COLUMN) ? () -> read(place, origin, true) : null);
    }

    private void keep(int place, @Nullable Origin origin, List<Arrival> stations) {
        if (place == found.size()) {
            found.add(stations);
            origins.add(origin);
        } else {
            found.set(place, stations);
            origins.set(place, origin);
        }
    }

    private void offer() {
        List<Arrival> all = found.stream().flatMap(List::stream).toList();
        if (all.size() != 1) {
            tick(all, "");
            return;
        }
        Warning failure = all.get(0).failure();
        if (failure != null) {
            refuse(origins.get(0), failure);
        } else if (placement.replaced() == null && !placement.staying().isEmpty()) {
            add(all);
        } else {
            // Values that take a station's place seldom bring a unit.
            String unit = placement.unit(List.of());
            work.start((progress, interim) -> {
                try {
                    Study study = placement.of(List.of(all.get(0).with(station -> Placement.assuming(unit, station))));
                    return () -> then.accept(all, study);
                } catch (Refusal refusal) {
                    return () -> refuse(origins.get(0), Refusal.asWarning(refusal));
                }
            });
        }
    }

    /** The list is shown for one station only if it cannot simply join the others, since the list says why. */
    private void add(List<Arrival> one) {
        work.start((progress, interim) -> {
            try {
                Study study = placement.of(one);
                return () -> then.accept(one, study);
            } catch (Refusal refusal) {
                return () -> tick(one, Refusal.explain(refusal));
            }
        });
    }

    private void tick(List<Arrival> all, String problem) {
        StationsDialog.ask(shell, placement, all, problem, then, station -> {
            int place = IntStream.range(0, found.size())
                    .filter(at -> found.get(at).contains(station))
                    .findFirst()
                    .orElseThrow();
            Origin origin = Objects.requireNonNull(origins.get(place));
            MarkingDialog.ask(shell, origin, Setting.ROWS, marked -> read(place, marked, false), () -> tick(all, ""));
        });
    }

    private void refuse(@Nullable Origin origin, Warning why) {
        work.start((progress, interim) -> origin != null && origin.canBeMarked()
                ? () -> ReadingError.show(shell, origin, why, this::read)
                : () -> shell.complain(ReadingError.HEADING, why.message()));
    }
}
