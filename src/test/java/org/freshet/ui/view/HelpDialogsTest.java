package org.freshet.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HelpDialogsTest {
    @Test
    void macOsIsToldOfCmd() {
        assertThat(HelpDialogs.keysOn("Mac OS X").toString())
                .contains("Cmd+V", "Cmd+G", "Ctrl+Tab")
                .doesNotContain("Ctrl+V", "F10");
        assertThat(HelpDialogs.keysOn("Windows 11").toString())
                .contains("Ctrl+V")
                .doesNotContain("Cmd");
    }
}
