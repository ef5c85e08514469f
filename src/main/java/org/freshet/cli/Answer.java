package org.freshet.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.TableText;
import org.freshet.message.Warning;

/** What a command found, both as JSON and as sentences and tables in reading order. */
final class Answer {
    private final Json.Fields json;
    private final List<Warning> warnings;
    private final List<Supplier<String>> paragraphs = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private int status;

    /** The warnings are added to the JSON when it is printed. */
    Answer(Json.Fields json, List<Warning> warnings) {
        this.json = json;
        this.warnings = warnings;
    }

    Answer say(String paragraph) {
        paragraphs.add(() -> paragraph);
        return this;
    }

    /** Says the lines as one paragraph, if there are any. */
    Answer say(List<String> lines) {
        return lines.isEmpty() ? this : say(String.join("\n", lines));
    }

    /** Shows each table that has rows. */
    Answer show(List<Table> some) {
        for (Table table : some) {
            if (!table.rows().isEmpty()) {
                tables.add(table);
                paragraphs.add(() -> TableText.aligned(table));
            }
        }
        return this;
    }

    Answer show(Table table) {
        return show(List.of(table));
    }

    /** Marks an answer that is printed although part of the work failed. */
    Answer failedIf(boolean failed) {
        status = failed ? 1 : 0;
        return this;
    }

    List<Table> tables() {
        return List.copyOf(tables);
    }

    /** Prints it and gives the exit status. */
    int print(boolean asJson, PrintWriter out, PrintWriter err) {
        if (asJson) {
            out.println(Json.text(json.warnings(warnings)));
        } else {
            out.println(paragraphs.stream().map(Supplier::get).collect(Collectors.joining("\n\n")));
            out.flush();
            warnings.forEach(each -> err.println((each.prominent() ? "WARNING: " : "warning: ") + each.message()));
        }
        return status;
    }
}
