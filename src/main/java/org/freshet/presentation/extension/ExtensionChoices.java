package org.freshet.presentation.extension;

import java.util.List;
import org.freshet.export.Json;
import org.freshet.series.Gap;
import org.freshet.settings.Form;
import org.freshet.settings.SavedValue;
import org.freshet.settings.Section;

/**
 * What a station keeps about the extension of its record.
 *
 * @param from the id of the long station; empty for the one that follows it most closely
 * @param filled the gaps that added years stand in, which come back when those are taken out
 */
public record ExtensionChoices(String from, List<Gap> filled) {
    public static final ExtensionChoices USUAL = new ExtensionChoices("", List.of());

    private static final Form<Gap> GAP = Form.of(
            gap -> Json.object().put("year", gap.year()).put("reason", gap.reason()),
            node -> node.object(gap -> new Gap(
                    gap.get("year").orNull(SavedValue::whole), gap.get("reason").text())));

    public static final Section<ExtensionChoices> SECTION = Section.of("extension", ExtensionChoices.class, USUAL)
            .withOptional("from", Form.TEXT, ExtensionChoices::from, ExtensionChoices::withFrom)
            .withOptional("filled_gaps", GAP.list(), ExtensionChoices::filled, ExtensionChoices::withFilled);

    public ExtensionChoices {
        filled = List.copyOf(filled);
    }

    public ExtensionChoices withFrom(String from) {
        return new ExtensionChoices(from, filled);
    }

    ExtensionChoices withFilled(List<Gap> filled) {
        return new ExtensionChoices(from, filled);
    }
}
