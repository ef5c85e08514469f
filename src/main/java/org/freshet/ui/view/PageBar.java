package org.freshet.ui.view;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.freshet.ui.view.controls.Controls;

/** The five choices. A view that cannot apply is dimmed with the reason, but still opens. */
final class PageBar extends HBox {
    private static final PseudoClass SHOWN = PseudoClass.getPseudoClass("shown");
    private static final PseudoClass DIMMED = PseudoClass.getPseudoClass("dimmed");

    private final Shell shell;
    private final Map<PageGroup, ButtonBase> choices = new EnumMap<>(PageGroup.class);

    PageBar(Shell shell) {
        this.shell = shell;
        getStyleClass().add("page-bar");
        for (PageGroup group : PageGroup.values()) {
            ButtonBase choice = group.pages().size() == 1 ? button(group.pages().get(0)) : menu(group);
            choice.setId("tab-" + group.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            choices.put(group, choice);
            choice.setMinWidth(USE_PREF_SIZE);
            getChildren().add(choice);
        }
    }

    void show() {
        Page shown = shell.page().get();
        choices.forEach((group, choice) -> {
            boolean several = group.pages().size() > 1;
            String reason = several
                    ? ""
                    : group.pages().get(0).unsuited(shell.workspace().study()).orElse("");
            choice.setText(group.title() + (several && group == shown.group() ? ": " + shown.title() : ""));
            choice.pseudoClassStateChanged(SHOWN, group == shown.group());
            choice.pseudoClassStateChanged(DIMMED, !reason.isEmpty());
            choice.setAccessibleHelp(reason);
            choice.setTooltip(reason.isEmpty() ? null : new Tooltip(group.title() + ": " + reason));
        });
    }

    /** Gives the keyboard to the choice on show. */
    void focus() {
        Objects.requireNonNull(choices.get(shell.page().get().group())).requestFocus();
    }

    private Button button(Page page) {
        return Controls.button("", "", () -> shell.page().set(page));
    }

    private MenuButton menu(PageGroup group) {
        MenuButton menu = new MenuButton();
        // Filled as it opens, when the reasons are those of the study as it then is.
        menu.setOnShowing(event ->
                menu.getItems().setAll(group.pages().stream().map(this::item).toList()));
        return menu;
    }

    private MenuItem item(Page page) {
        Optional<String> reason = page.unsuited(shell.workspace().study());
        MenuItem item =
                new MenuItem(page.title() + reason.map(why -> " (" + why + ")").orElse(""));
        item.setId("page-" + page.name().toLowerCase(Locale.ROOT));
        reason.ifPresent(why -> item.getStyleClass().add("dimmed"));
        item.setOnAction(event -> shell.page().set(page));
        return item;
    }
}
