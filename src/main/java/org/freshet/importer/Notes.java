package org.freshet.importer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.freshet.message.Warning;
import org.freshet.series.Provenance;

/** What the reader has assumed and noticed so far in one record. */
final class Notes {
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    void assume(String sentence) {
        assumptions.add(sentence);
    }

    void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }

    /** A warning that goes on the plot too. */
    void warnProminently(String code, String message) {
        warnings.add(new Warning(code, message, true));
    }

    void addAll(Notes others) {
        assumptions.addAll(others.assumptions);
        warnings.addAll(others.warnings);
    }

    Provenance provenance(String format) {
        return new Provenance(format, List.copyOf(assumptions), List.copyOf(warnings));
    }

    /** These notes added to earlier ones. */
    Provenance after(Provenance earlier) {
        Notes both = new Notes();
        both.assumptions.addAll(earlier.assumptions());
        both.warnings.addAll(earlier.warnings());
        both.addAll(this);
        return both.provenance(earlier.format());
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
