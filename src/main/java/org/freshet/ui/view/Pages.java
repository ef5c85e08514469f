package org.freshet.ui.view;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;

/** The tabs. Each view is built when first shown, and only the one on show computes. */
public final class Pages extends StackPane {
    private static final List<Page> PAGES = List.of(Page.values());

    private final Shell shell;
    private final TabPane tabs = new TabPane();
    private final Map<Page, AnalysisView<?>> views = new EnumMap<>(Page.class);
    private final Supplier<Node> welcome;

    /** {@code welcome} gives what stands in place of the Curve view while there is no record. */
    public Pages(Shell shell, Supplier<Node> welcome) {
        this.shell = shell;
        this.welcome = welcome;
        setId("pages");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        for (Page page : PAGES) {
            Tab tab = new Tab(page.title());
            tab.setId("tab-" + page.name().toLowerCase(Locale.ROOT));
            tabs.getTabs().add(tab);
        }
        getChildren().add(tabs);
        tabs.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, before, after) -> shell.page().set(PAGES.get(after.intValue())));
        shell.page().addListener((property, before, after) -> {
            Optional.ofNullable(views.get(before)).ifPresent(AnalysisView::rest);
            tabs.getSelectionModel().select(PAGES.indexOf(after));
            update();
        });
        shell.workspace().follow(study -> update());
    }

    /** The view on show. */
    public AnalysisView<?> view() {
        return views.computeIfAbsent(shell.page().get(), page -> page.build(shell));
    }

    private void update() {
        Tab tab = tabs.getTabs().get(PAGES.indexOf(shell.page().get()));
        if (shell.page().get() == Page.CURVE && shell.workspace().study().blank()) {
            Optional.ofNullable(views.get(Page.CURVE)).ifPresent(AnalysisView::refresh);
            if (!(tab.getContent() instanceof Welcome)) {
                tab.setContent(welcome.get());
            }
        } else {
            tab.setContent(view());
            view().refresh();
        }
    }
}
