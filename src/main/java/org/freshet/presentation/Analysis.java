package org.freshet.presentation;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.freshet.message.Named;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.settings.Section;

/**
 * An entry of {@link Analyses}: all that a study, a batch and a report need to know about one analysis.
 *
 * @param id the name of its command
 * @param sections its own settings, if it has any
 * @param presenter does the work, or refuses the record
 * @param columns the headings of a batch's summary, given the return periods
 * @param reported the records whose report holds it unless the user says otherwise
 * @param screening a quick look for what the reader of a frequency curve must be told
 * @param rivals its own estimates of the design flow; none for a record that it is not meant for
 */
public record Analysis<P extends Presentation>(
        String id,
        String title,
        List<Section<?>> sections,
        Function<Inputs, P> presenter,
        Function<List<Double>, List<String>> columns,
        Predicate<AnnualSeries> reported,
        Function<Inputs, List<Warning>> screening,
        Function<Inputs, List<Rival>> rivals)
        implements Named {
    /** One that is reported only on request, and raises no notice. */
    public static <P extends Presentation> Analysis<P> of(
            String id,
            String title,
            Function<Inputs, P> presenter,
            Function<List<Double>, List<String>> columns,
            Section<?>... sections) {
        return new Analysis<>(
                id,
                title,
                List.of(sections),
                presenter,
                columns,
                series -> false,
                inputs -> List.of(),
                inputs -> List.of());
    }

    public Analysis<P> reportedFor(Predicate<AnnualSeries> records) {
        return new Analysis<>(id, title, sections, presenter, columns, records, screening, rivals);
    }

    public Analysis<P> screenedBy(Function<Inputs, List<Warning>> look) {
        return new Analysis<>(id, title, sections, presenter, columns, reported, look, rivals);
    }

    public Analysis<P> rivalledBy(Function<Inputs, List<Rival>> estimates) {
        return new Analysis<>(id, title, sections, presenter, columns, reported, screening, estimates);
    }

    public P present(Inputs inputs) {
        return presenter.apply(inputs);
    }

    /** The remedy that leads here. */
    public Remedy remedy() {
        return new Remedy("Go to " + title, Setting.ANALYSIS, id);
    }
}
