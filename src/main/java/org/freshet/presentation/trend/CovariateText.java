package org.freshet.presentation.trend;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.freshet.export.Json;
import org.freshet.message.Refusal;
import org.freshet.settings.Form;
import org.freshet.settings.SavedValue;
import org.freshet.trend.Covariate;

/** How a covariate is spelt: year, shift, step:YEAR, or the name of its column. */
public final class CovariateText {
    static final Form<Covariate> FORM = Form.of(CovariateText::json, node -> node.object(CovariateText::read));

    private static final String STEP = "step:";

    private CovariateText() {}

    /** Empty if the text is to be taken for a column's name. */
    public static Optional<Covariate> parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.matches(STEP + "-?\\d{1,9}")) {
            return Optional.of(new Covariate.Step(Integer.parseInt(word.substring(STEP.length()))));
        }
        if (word.startsWith(STEP)) {
            throw new Refusal("'" + text + "' names no year. Write the first year after the step, as in step:1899.");
        }
        return Stream.<Covariate>of(new Covariate.Time(), new Covariate.Shift())
                .filter(covariate -> of(covariate).equals(word))
                .findAny();
    }

    public static String of(Covariate covariate) {
        if (covariate instanceof Covariate.Measured measured) {
            return measured.name();
        }
        if (covariate instanceof Covariate.Step step) {
            return STEP + step.year();
        }
        return covariate instanceof Covariate.Shift ? "shift" : "year";
    }

    private static Json.Fields json(Covariate covariate) {
        Json.Fields json = Json.object().put("name", of(covariate));
        return covariate instanceof Covariate.Measured measured
                ? json.put(
                        "values",
                        measured.values(),
                        each -> Json.object().put("year", each.year()).put("value", SavedValue.exact(each.value())))
                : json;
    }

    private static Covariate read(SavedValue node) {
        SavedValue name = node.get("name");
        List<Covariate.Value> values = node.optional("values")
                .orNull(all -> all.objects(each -> new Covariate.Value(
                        each.get("year").whole(), each.get("value").number())));
        return values != null
                ? new Covariate.Measured(name.text(), values)
                : parse(name.text())
                        .orElseThrow(() -> name.wrong("should be year, shift or step:YEAR, or have values"));
    }
}
