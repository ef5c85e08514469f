package org.freshet.ui.view;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;

/** The views under their bar. Each is built when first shown, and only the one on show computes. */
public final class Pages extends BorderPane {
    private final Shell shell;
    private final PageBar bar;
    private final Map<Page, AnalysisView<?>> views = new EnumMap<>(Page.class);
    private final Supplier<Node> welcome;

    /** {@code welcome} gives what stands in place of the Curve view while there is no record. */
    public Pages(Shell shell, Supplier<Node> welcome) {
        this.shell = shell;
        this.welcome = welcome;
        setId("pages");
        setMinSize(0, 0);
        bar = new PageBar(shell);
        setTop(bar);
        shell.page().addListener((property, before, after) -> {
            // Left to itself the keyboard would pass to the station's name, for the next key to replace.
            if (getCenter() != null && getCenter().isFocusWithin()) {
                bar.focus();
            }
            Optional.ofNullable(views.get(before)).ifPresent(AnalysisView::rest);
            update();
        });
        shell.workspace().follow(study -> update());
    }

    /** The view on show. */
    public AnalysisView<?> view() {
        return views.computeIfAbsent(shell.page().get(), page -> page.build(shell));
    }

    private void update() {
        bar.show();
        if (shell.page().get() == Page.CURVE && shell.workspace().study().blank()) {
            Optional.ofNullable(views.get(Page.CURVE)).ifPresent(AnalysisView::refresh);
            if (!(getCenter() instanceof Welcome)) {
                setCenter(welcome.get());
            }
        } else {
            view().setMinSize(0, 0);
            setCenter(view());
            view().refresh();
        }
    }
}
