package org.freshet.importer.column;

import java.util.List;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.Reading;

/** A record that has been found in a source and not yet read. */
public interface FoundRecord {
    /** Its first few flows, as written. */
    List<String> preview();

    Reading read(ReadOptions options);
}
