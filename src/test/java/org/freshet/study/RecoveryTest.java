package org.freshet.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.freshet.Fixtures;
import org.freshet.message.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
    private static final Study STUDY = Study.of(Fixtures.sample("nottawasaga-baxter"));

    @TempDir
    Path folder;

    @Test
    void workIsOfferedOnlyOnceItsProcessIsKilled() throws Exception {
        Process window = OtherProcess.start(Keeper.class, folder.toString());
        try {
            assertThat(window.inputReader().readLine()).isEqualTo("kept");
            assertThat(Recovery.abandoned(folder)).isEmpty();
        } finally {
            window.destroyForcibly().waitFor();
        }
        Recovery left = Recovery.abandoned(folder).orElseThrow();
        assertThat(left.study()).isEqualTo(STUDY);
        assertThat(left.origin()).contains(folder.resolve("own.txt"));
        assertThat(Recovery.abandoned(folder)).as("offered to two windows").isEmpty();
        left.discard();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void twoWindowsKeepTheirOwnWork() {
        Recovery first = Recovery.in(folder);
        Recovery second = Recovery.in(folder);
        first.keep(STUDY, null);
        second.keep(Study.of(Fixtures.sample("red-emerson")), null);
        assertThat(Recovery.abandoned(folder)).isEmpty();
        second.discard();
        first.release();
        Recovery left = Recovery.abandoned(folder).orElseThrow();
        assertThat(left.study()).isEqualTo(STUDY);
        assertThat(left.origin()).isEmpty();
        left.discard();
    }

    @Test
    void aDamagedCopyIsKeptButNotOfferedAgain() throws IOException {
        Files.writeString(folder.resolve("a.freshet"), "{");
        Recovery left = Recovery.abandoned(folder).orElseThrow();
        assertThatThrownBy(left::study).isInstanceOf(Refusal.class);
        assertThat(left.setAside()).hasContent("{");
        assertThat(Recovery.abandoned(folder)).isEmpty();
    }

    @Test
    void eachPlatformHasItsUsualFolder() {
        assertThat(UserFolder.on("Linux", Map.of("XDG_STATE_HOME", ""), "/u"))
                .isEqualTo(Path.of("/u/.local/state/freshet"));
        assertThat(UserFolder.on("Linux", Map.of("XDG_STATE_HOME", "/s"), "/u")).isEqualTo(Path.of("/s/freshet"));
        assertThat(UserFolder.on("Windows 11", Map.of("LOCALAPPDATA", "/l"), "/u"))
                .isEqualTo(Path.of("/l/Freshet"));
        assertThat(UserFolder.on("Mac OS X", Map.of(), "/u"))
                .isEqualTo(Path.of("/u/Library/Application Support/Freshet"));
        assertThat(UserFolder.on("Linux", Map.of("FRESHET_HOME", "/f"), "/u")).isEqualTo(Path.of("/f"));
    }

    /** Stands for a window with unsaved work. */
    static final class Keeper {
        public static void main(String[] folder) throws IOException {
            Recovery recovery = Recovery.in(Path.of(folder[0]));
            recovery.keep(STUDY, Path.of(folder[0], "own.txt"));
            System.out.println("kept");
            System.in.read();
            recovery.discard();
        }
    }
}
