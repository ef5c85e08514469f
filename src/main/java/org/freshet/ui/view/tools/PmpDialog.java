package org.freshet.ui.view.tools;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.freshet.analysis.DesignStorm;
import org.freshet.message.Numbers;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Calculator;
import org.freshet.ui.view.controls.Controls;

/** The calculator of probable maximum precipitation by area and duration. */
public final class PmpDialog {
    private static final String SQUARE_MILES = "mi²";

    private final TextField depth = new TextField("30");
    private final TextField area = new TextField("200");
    private final TextField hours = new TextField("24");
    private final ComboBox<String> region = new ComboBox<>();
    private final ComboBox<String> areaUnit = new ComboBox<>();
    private final Calculator calculator = new Calculator(this::answer);

    private PmpDialog() {}

    public static void open(Shell shell) {
        new PmpDialog().show(shell);
    }

    private void show(Shell shell) {
        calculator.show(
                shell,
                "Probable maximum precipitation",
                DesignStorm.SCREENING_ONLY.message(),
                Controls.paragraph("Read the index depth, for 24 hours on 200 mi², and the region from the US National"
                        + " Weather Service's map."),
                Controls.row(
                        calculator.input("pmp-depth", "Index depth (any unit)", depth),
                        choice("pmp-region", "Region", region, DesignStorm.regions())),
                Controls.row(
                        calculator.input("pmp-area", "Area", area),
                        choice("pmp-unit", "Unit of area", areaUnit, List.of(SQUARE_MILES, "km²")),
                        calculator.input("pmp-hours", "Duration (hours)", hours)));
    }

    private VBox choice(String id, String caption, ComboBox<String> box, List<String> choices) {
        box.setId(id);
        box.setAccessibleText(caption);
        box.setMaxWidth(Double.MAX_VALUE);
        box.getItems().setAll(choices);
        box.setValue(choices.get(0));
        box.valueProperty().addListener((property, before, after) -> calculator.recalculate());
        return Controls.field(caption, box);
    }

    private Calculator.Answer answer() {
        DesignStorm storm = DesignStorm.of(
                Calculator.read(depth, Typed::number),
                region.getValue(),
                Calculator.read(area, Typed::number),
                !areaUnit.getValue().equals(SQUARE_MILES),
                Calculator.read(hours, Typed::number));
        return new Calculator.Answer(Numbers.significant(storm.depth(), 3), storm.sentence());
    }
}
