package org.freshet.importer.column;

import java.util.List;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.text.SourcePage;

/** A layout that records come in. To add one, implement this and list it in {@code OpenedSource}. */
public interface RecordFormat {

    /** The stations on the page, not yet read; empty if the page is not in this format. */
    List<SourceStation> stations(SourcePage page, ReadOptions options);
}
