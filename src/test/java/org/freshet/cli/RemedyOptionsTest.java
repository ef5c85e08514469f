package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RemedyOptionsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(value = Setting.class, names = "ANALYSIS", mode = EnumSource.Mode.EXCLUDE)
    void everySettingIsAnOptionOfItsCommand(Setting setting) {
        String help = Run.freshet(setting.analysis().isEmpty() ? "fit" : setting.analysis(), "--help")
                .out();
        assertThat(help.replace("[no-]", ""))
                .containsPattern(RemedyOptions.option(new Remedy("", setting)).replaceAll(".* |'", "") + "[= ]");
    }

    @Test
    void theOptionsThatARefusalNamesMendIt() throws IOException {
        Path record = Files.writeString(
                folder.resolve("peaks.csv"), "year,flow\n1990,0\n1991,52\n1992,70\n1993,31\n1994,95\n1995,44\n");
        assertThat(Run.freshet("fit", record, "--estimator", "ema", "--low-outliers", "none")
                        .err())
                .endsWith("Use --low-outliers mgbt." + System.lineSeparator());
        assertThat(Run.freshet("fit", record, "--estimator", "ema", "--low-outliers", "mgbt")
                        .status())
                .isZero();
    }

    @Test
    void periodsAddUpAndOtherRemediesAreAlternatives() {
        Warning warning = new Warning("code", "It fails.")
                .mendedBy(
                        new Remedy("", Setting.HISTORICAL, "1:2:3"),
                        new Remedy("", Setting.HISTORICAL, "4:5:6"),
                        new Remedy("", Setting.EXCLUDE, "1,4"));
        assertThat(RemedyOptions.worded(warning).message())
                .isEqualTo("It fails. Use --historical 1:2:3 --historical 4:5:6 or --exclude 1,4.");
    }
}
