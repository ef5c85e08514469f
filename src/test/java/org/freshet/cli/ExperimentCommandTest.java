package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentCommandTest {
    @Test
    void jsonGivesTheErrorsAndMissesOfEachReturnPeriod() {
        JsonNode json = Run.json(
                "experiment",
                "--truth",
                "gev:0,1,-0.15",
                "--n",
                30,
                "--samples",
                100,
                "--distribution",
                "gev",
                "--return-periods",
                "10,100");
        JsonNode row = json.get("quantiles").get(1);
        assertThat(row.get("true_value").asDouble())
                .isCloseTo((Math.pow(-Math.log(0.99), -0.15) - 1) / 0.15, within(1e-9));
        assertThat(row.get("coverage").asDouble()
                        + row.get("truth_below_band").asDouble()
                        + row.get("truth_above_band").asDouble())
                .isCloseTo(1, within(1e-12));
        assertThat(row.get("rmse").asDouble())
                .isGreaterThan(Math.abs(row.get("bias").asDouble()));
        assertThat(json.get("failed").asInt()).isZero();
    }

    @Test
    void twoPopulationsAndBulletin17cCanBeTried() {
        assertThat(Run.freshet(
                                "experiment",
                                "--truth",
                                "two-population:1000,3,300,20,850",
                                "--distribution",
                                "two-population",
                                "--samples",
                                2,
                                "--band",
                                "none")
                        .out())
                .contains("RMS error")
                .doesNotContain("Covered");
        assertThat(Run.freshet("experiment", "--truth", "lp3:3,0.3,0", "--estimator", "ema", "--samples", 5)
                        .out())
                .contains("classic 90% band", "Covered");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--truth gev:0,1 | gev:location,scale,shape",
                "--truth gev:0,x,1 | 'x' in the truth",
                "--truth gev:0,-1,0 | scale",
                "--truth cauchy:0,1 | not one of",
                "--truth lognormal:1000,300 | base-10 logs",
                "--truth gumbel:0,1 --n 3 | from 5",
                "--truth gumbel:0,1 --samples 0 | from 1",
                "--truth frechet:0,1,4 --low | floods only",
                "--truth gumbel:0,1 --flows 3 | no part"
            },
            quoteCharacter = '"')
    void wrongUsageSaysWhatToMend(String options, String words) {
        Run run = Run.freshet((Object[]) ("experiment " + options).split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words);
    }
}
