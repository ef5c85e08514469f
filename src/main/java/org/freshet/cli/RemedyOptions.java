package org.freshet.cli;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;

/** Words remedies as options. A setting's option is its name in lower case, with dashes. */
final class RemedyOptions {
    private RemedyOptions() {}

    static String explain(Throwable failure) {
        return worded(Refusal.asWarning(failure)).message();
    }

    /** The warning with its remedies written at the end of its message. */
    static Warning worded(Warning warning) {
        List<Remedy> remedies = warning.remedies();
        StringBuilder message = new StringBuilder(warning.message());
        for (int at = 0; at < remedies.size(); at++) {
            Remedy remedy = remedies.get(at);
            // Periods add up, whereas other remedies are alternatives.
            boolean another = at > 0 && remedy.setting() == Setting.HISTORICAL;
            message.append(at == 0 ? " Use " : another ? " " : " or ").append(option(remedy));
        }
        return new Warning(warning.code(), message + (remedies.isEmpty() ? "" : "."), warning.prominent());
    }

    static String option(Remedy remedy) {
        Setting setting = remedy.setting();
        String option =
                ("--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-') + " " + remedy.value()).strip();
        if (setting == Setting.ANALYSIS) {
            return "'freshet " + remedy.value() + "'";
        }
        // Several commands take the options of the record and of the fit.
        return Set.of("", "fit").contains(setting.analysis())
                ? option
                : "'freshet " + setting.analysis() + " " + option + "'";
    }
}
