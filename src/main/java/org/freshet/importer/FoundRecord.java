package org.freshet.importer;

import java.util.List;

/** A record that has been found in a source and not yet read. */
interface FoundRecord {
    /** Its first few flows, as written. */
    List<String> preview();

    Reading read(ReadOptions options);
}
