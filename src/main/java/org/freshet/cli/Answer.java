package org.freshet.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.export.Json;
import org.freshet.export.TableText;
import org.freshet.message.Warning;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Part;

/**
 * What a command found, both as JSON and as sentences and tables.
 *
 * @param json without the warnings, which are added when it is printed
 * @param findings built only if they are printed
 */
record Answer(Json.Fields json, List<Warning> warnings, Supplier<Findings> findings, int status) {
    Answer(Json.Fields json, List<Warning> warnings, Supplier<Findings> findings) {
        this(json, warnings, findings, 0);
    }

    Answer(Json.Fields json, List<Warning> warnings, String paragraph) {
        this(json, warnings, () -> new Findings().say(paragraph));
    }

    /** Prints it and gives the exit status. */
    int print(boolean asJson, PrintWriter out, PrintWriter err) {
        List<Warning> worded = warnings.stream().map(RemedyOptions::worded).toList();
        if (asJson) {
            out.println(Json.text(json.warnings(worded)));
        } else {
            out.println(findings.get().parts().stream().flatMap(Answer::text).collect(Collectors.joining("\n\n")));
            out.flush();
            worded.stream()
                    .map(each -> (each.prominent() ? "WARNING: " : "warning: ") + each.message())
                    .distinct()
                    .forEach(err::println);
        }
        return status;
    }

    private static Stream<String> text(Part part) {
        if (part instanceof Part.Tabular tabular) {
            return Stream.of(TableText.aligned(tabular.table()));
        }
        return part instanceof Part.Paragraph paragraph ? Stream.of(paragraph.text()) : Stream.empty();
    }
}
