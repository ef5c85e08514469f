package org.freshet.importer.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.freshet.message.Remedy;
import org.freshet.message.Warning;
import org.freshet.series.Provenance;

/** What the reader has assumed and noticed so far in one record. */
public final class ReadingNotes {
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    public void assume(String sentence) {
        assumptions.add(sentence);
    }

    public void warn(String code, String message, Remedy... remedies) {
        warnings.add(new Warning(code, message).mendedBy(remedies));
    }

    /** A warning that goes on the plot too. */
    public void warnProminently(String code, String message, Remedy... remedies) {
        warnings.add(new Warning(code, message, true).mendedBy(remedies));
    }

    public void addAll(ReadingNotes others) {
        assumptions.addAll(others.assumptions);
        warnings.addAll(others.warnings);
    }

    public Provenance provenance(String format) {
        return new Provenance(format, List.copyOf(assumptions), List.copyOf(warnings));
    }

    /** These notes added to earlier ones. */
    public Provenance after(Provenance earlier) {
        ReadingNotes both = new ReadingNotes();
        both.assumptions.addAll(earlier.assumptions());
        both.warnings.addAll(earlier.warnings());
        both.addAll(this);
        return both.provenance(earlier.format());
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
