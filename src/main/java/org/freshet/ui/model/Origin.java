package org.freshet.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.freshet.importer.Ambiguity;
import org.freshet.importer.DateOrder;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.QuantityKind;
import org.freshet.study.Study;

/** A source, and how it is to be read. */
public record Origin(Source source, ReadOptions options) {
    /** What messages call text that has no file. */
    public static final String PASTED = "The pasted text";

    public static Origin of(Source source) {
        return new Origin(source, ReadOptions.USUAL);
    }

    public Origin with(Consumer<ReadOptions.Draft> change) {
        return new Origin(source, options.with(change));
    }

    /** As a remedy would have it read; empty if the remedy leaves the choice to the user. */
    public Optional<Origin> mendedBy(Remedy remedy) {
        String value = remedy.value();
        if (value.isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (remedy.setting()) {
                    case COLUMN -> with(draft -> draft.column = value);
                    case DECIMAL -> with(draft -> draft.decimal = Named.byId(DecimalMark.values(), value));
                    case DATE_ORDER -> with(draft -> draft.dateOrder = Named.byId(DateOrder.values(), value));
                    case QUANTITY -> with(draft -> draft.quantity = Named.byId(QuantityKind.values(), value));
                    default -> null;
                });
    }

    /** The record as the window starts from it, or a refusal or a question. */
    public Study read() {
        Study study = Study.of(RecordReader.readAsRecommended(source, options));
        return study.series().name().equals(PASTED)
                ? study.withSeries(study.series().withName(""))
                : study;
    }

    /** Whether the source can at least be shown as a table. */
    public boolean canBeMarked() {
        try {
            return RecordReader.table(source, ReadOptions.USUAL).rows() > 0;
        } catch (Refusal refusal) {
            return false;
        }
    }

    /** Whether a question of the reader's is about this setting. */
    public static boolean asks(Ambiguity question, Setting setting) {
        return Refusal.remedies(question).stream().anyMatch(remedy -> remedy.setting() == setting);
    }
}
