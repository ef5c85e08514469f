package org.freshet.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;

/**
 * Gives the letters typed while a menu is open to that menu. Once Alt is up, JavaFX passes them to whatever lies under
 * it, so that Alt+F and then S would write an "s" over a flow and save nothing.
 */
final class MenuKeys {
    private MenuKeys() {}

    /** JavaFX misses Alt+F when the two keys come close together. On macOS, Option and a letter is a character. */
    static void open(MenuBar bar, KeyEvent key) {
        if (key.isAltDown()
                && !key.isControlDown()
                && key.getCode().isLetterKey()
                && !System.getProperty("os.name", "").startsWith("Mac")) {
            bar.getMenus().stream()
                    .filter(menu ->
                            menu.getText().startsWith("_" + key.getCode().getName()))
                    .findAny()
                    .ifPresent(menu -> {
                        key.consume();
                        menu.show();
                        // Letting go of Alt at once would close it again.
                        PauseTransition released = new PauseTransition(Duration.millis(120));
                        released.setOnFinished(event -> menu.show());
                        released.play();
                    });
        }
    }

    static void take(MenuBar bar, KeyEvent typed) {
        innermostOpen(bar.getMenus()).ifPresent(menu -> {
            typed.consume();
            String mnemonic = "_" + typed.getCharacter().toLowerCase(Locale.ROOT);
            menu.getItems().stream()
                    .filter(item -> !typed.isAltDown() && !item.isDisable() && item.isMnemonicParsing())
                    .filter(item -> item.getText() != null
                            && item.getText().toLowerCase(Locale.ROOT).contains(mnemonic))
                    .findFirst()
                    .ifPresent(item -> choose(bar, item));
        });
    }

    private static Optional<Menu> innermostOpen(List<? extends MenuItem> items) {
        for (MenuItem item : items) {
            if (item instanceof Menu menu && menu.isShowing()) {
                return innermostOpen(menu.getItems()).or(() -> Optional.of(menu));
            }
        }
        return Optional.empty();
    }

    private static void choose(MenuBar bar, MenuItem item) {
        if (item instanceof Menu) {
            // Menu.show does nothing for a submenu; its row opens it on the right arrow.
            Node row = item.getStyleableNode();
            row.requestFocus();
            row.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, false, false, false, false));
            return;
        }
        bar.getMenus().forEach(Menu::hide);
        if (item instanceof CheckMenuItem tick) {
            tick.setSelected(!tick.isSelected());
        }
        item.fire();
    }
}
