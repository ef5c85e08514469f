package org.freshet.ui.model;

import java.util.Arrays;
import java.util.Optional;
import org.freshet.importer.ReadOptions;
import org.freshet.presentation.curve.Practice;
import org.freshet.study.Study;
import org.freshet.study.UserFolder;

/** The practice last chosen in the window, from which each newly read record starts. */
public final class PracticeMemory {
    private static final String KEY = "practice";

    private PracticeMemory() {}

    /** Applies a practice to the study in the window, in one step, and remembers it. */
    public static void choose(Workspace workspace, Practice practice) {
        workspace.edit(study -> applied(practice, study));
        new Memory(UserFolder.find()).put(KEY, practice.id());
    }

    public static Study start(Study read) {
        return last().map(practice -> applied(practice, read)).orElse(read);
    }

    public static Optional<Practice> last() {
        String id = new Memory(UserFolder.find()).text(KEY);
        return Arrays.stream(Practice.values())
                .filter(practice -> practice.id().equals(id))
                .findAny();
    }

    private static Study applied(Practice practice, Study study) {
        Study fitted = study.withFit(practice.applyTo(study.fit(), study.series()));
        return practice.judgesGaps()
                ? fitted.readAs(ReadOptions.USUAL.with(draft -> draft.autoMissing = true))
                : fitted;
    }
}
