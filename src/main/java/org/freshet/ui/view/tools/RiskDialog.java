package org.freshet.ui.view.tools;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.freshet.analysis.DesignRisk;
import org.freshet.message.Named;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Calculator;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;

/** The calculator of return period, design life and risk: any two give the third. */
public final class RiskDialog {
    private final TextField returnPeriod = new TextField("100");
    private final TextField life = new TextField("50");
    private final TextField risk = new TextField("10");
    private final TextField events = new TextField();
    private final Calculator calculator = new Calculator(this::answer);
    private final Chooser<Sought> chooser = new Chooser<>("risk-find", "What to find", this::find);
    private final Map<Sought, VBox> fields = new EnumMap<>(Sought.class);
    private Sought sought = Sought.RISK;

    private enum Sought implements Named {
        RISK("The risk"),
        RETURN_PERIOD("The return period to design for"),
        LIFE("The design life");

        private final String title;

        Sought(String title) {
            this.title = title;
        }

        @Override
        public String id() {
            return name();
        }

        @Override
        public String title() {
            return title;
        }
    }

    private RiskDialog() {}

    public static void open(Shell shell) {
        new RiskDialog().show(shell);
    }

    private void show(Shell shell) {
        fields.put(Sought.RETURN_PERIOD, calculator.input("risk-return-period", "Return period (years)", returnPeriod));
        fields.put(Sought.LIFE, calculator.input("risk-life", "Design life (years)", life));
        fields.put(Sought.RISK, calculator.input("risk-risk", "Risk (%)", risk));
        events.setPromptText("optional");
        find(sought);
        calculator.show(
                shell,
                "Risk over a design life",
                "The risk is 1 − (1 − 1/T)ⁿ, for years that are independent and alike.",
                Controls.field("Find", chooser),
                Controls.row(
                        Objects.requireNonNull(fields.get(Sought.RETURN_PERIOD)),
                        Objects.requireNonNull(fields.get(Sought.LIFE)),
                        Objects.requireNonNull(fields.get(Sought.RISK)),
                        calculator.input("risk-events", "Number of events", events)));
    }

    private void find(Sought chosen) {
        sought = chosen;
        chooser.show(List.of(Sought.values()), chosen);
        fields.forEach((figure, field) -> Controls.showIf(field, figure != chosen));
        calculator.recalculate();
    }

    private Calculator.Answer answer() {
        DesignRisk solved = DesignRisk.solve(
                sought == Sought.RETURN_PERIOD ? null : Calculator.read(returnPeriod, Typed::number),
                sought == Sought.LIFE ? null : Calculator.read(life, Typed::number),
                sought == Sought.RISK ? null : Calculator.read(risk, RiskDialog::fraction));
        String figure = switch (sought) {
            case RISK -> solved.riskInWords();
            case RETURN_PERIOD -> Numbers.significant(solved.returnPeriod(), 4) + " years";
            case LIFE -> Numbers.significant(solved.years(), 4) + " years";
        };
        String exactly = events.getText().isBlank() ? "" : " " + solved.sentence(Calculator.read(events, Typed::whole));
        return new Calculator.Answer(figure, solved.sentence() + exactly);
    }

    private static Double fraction(String percent) {
        double number = Typed.number(percent.replace("%", ""));
        if (!(number > 0 && number < 100)) {
            throw new Refusal("Give more than 0 and less than 100.");
        }
        return number / 100;
    }
}
