package org.freshet.ui.view.manual;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;

/** Sets a page of Markdown as JavaFX text. */
final class PageSetter {
    private final ManualPage page;
    private final Consumer<ManualPage.Place> follow;

    PageSetter(ManualPage page, Consumer<ManualPage.Place> follow) {
        this.page = page;
        this.follow = follow;
    }

    /** Each heading has its anchor as its id. */
    VBox set() {
        VBox column = blocks(page.document(), 10);
        column.setId("manual-page");
        return column;
    }

    private VBox blocks(Node parent, double spacing) {
        VBox column = new VBox(spacing);
        ManualPage.children(parent).forEach(child -> column.getChildren().add(block(child)));
        return column;
    }

    private Region block(Node node) {
        if (node instanceof Heading heading) {
            TextFlow line = line(heading, "level-" + Math.min(3, heading.getLevel()));
            line.setId(ManualPage.anchor(heading));
            return line;
        }
        if (node instanceof IndentedCodeBlock code) {
            return code(code.getLiteral());
        }
        if (node instanceof FencedCodeBlock code) {
            return code(code.getLiteral());
        }
        if (node instanceof ListBlock list) {
            return list(list);
        }
        if (node instanceof TableBlock table) {
            return table(table);
        }
        return node instanceof Paragraph ? line(node, "paragraph") : blocks(node, 6);
    }

    /** Text cannot be selected here, so a command has a button that copies it. */
    private static Region code(String literal) {
        Text text = new Text(literal.stripTrailing());
        text.getStyleClass().addAll("words", "code");
        TextFlow lines = new TextFlow(text);
        Button copy = new Button("Copy");
        copy.getStyleClass().addAll(Styles.SMALL, Styles.FLAT);
        copy.setMinWidth(Region.USE_PREF_SIZE);
        copy.setOnAction(
                event -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text.getText())));
        HBox.setHgrow(lines, Priority.ALWAYS);
        HBox block = new HBox(8, lines, copy);
        block.getStyleClass().add("listing");
        return block;
    }

    private Region list(ListBlock list) {
        VBox items = new VBox(4);
        for (Node item : ManualPage.children(list)) {
            Label bullet =
                    new Label(list instanceof OrderedList ? (items.getChildren().size() + 1) + "." : "•");
            bullet.setMinWidth(22);
            VBox body = blocks(item, 6);
            HBox.setHgrow(body, Priority.ALWAYS);
            items.getChildren().add(new HBox(bullet, body));
        }
        return items;
    }

    /** A column's width grows with its text, but slowly, so that short ones hardly wrap and words stay whole. */
    private static double weight(String words) {
        int longest = Pattern.compile(" ")
                .splitAsStream(words)
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return Math.max(1.2 * longest + 3, 3 * Math.sqrt(words.length()));
    }

    private Region table(TableBlock table) {
        List<List<Node>> rows = ManualPage.all(table)
                .filter(TableRow.class::isInstance)
                .map(ManualPage::children)
                .toList();
        GridPane grid = new GridPane();
        double[] weights = new double[rows.get(0).size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < weights.length; column++) {
                Node cell = rows.get(row).get(column);
                TextFlow text = line(cell, row == 0 ? "table-head" : "table-body");
                text.setMinWidth(0);
                if (cell instanceof TableCell own && own.getAlignment() == TableCell.Alignment.RIGHT) {
                    text.setTextAlignment(TextAlignment.RIGHT);
                }
                grid.add(text, column, row);
                weights[column] = Math.max(weights[column], weight(ManualPage.words(cell)));
            }
        }
        for (double weight : weights) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * weight / Arrays.stream(weights).sum());
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    private TextFlow line(Node parent, String style) {
        TextFlow line = new TextFlow();
        line.getStyleClass().add(style);
        line.setAccessibleRole(AccessibleRole.TEXT);
        line.setAccessibleText(ManualPage.words(parent));
        ManualPage.children(parent).forEach(child -> write(child, "plain", line));
        return line;
    }

    private void write(Node node, String style, TextFlow line) {
        Optional<ManualPage.Place> target = node instanceof Link link ? page.target(link) : Optional.empty();
        if (target.isPresent()) {
            Hyperlink link = new Hyperlink(ManualPage.words(node));
            link.setOnAction(event -> follow.accept(target.get()));
            line.getChildren().add(link);
        } else if (node instanceof org.commonmark.node.Image picture) {
            draw(picture.getDestination(), ManualPage.words(node), line);
        } else if (node.getFirstChild() == null) {
            Text text = new Text(
                    node instanceof HtmlInline markup
                            ? markup.getLiteral()
                            : node instanceof HardLineBreak ? "\n" : ManualPage.words(node));
            text.getStyleClass().addAll("words", node instanceof Code ? "code" : style);
            line.getChildren().add(text);
        } else {
            String inner = node instanceof StrongEmphasis ? "strong" : node instanceof Emphasis ? "emphasis" : style;
            ManualPage.children(node).forEach(child -> write(child, inner, line));
        }
    }

    private static void draw(String file, String description, TextFlow line) {
        try (InputStream bytes = ManualPage.open(file)) {
            if (bytes != null) {
                ImageView picture = new ImageView(new Image(bytes, 600, 0, true, true));
                picture.setAccessibleText(description);
                line.getChildren().add(picture);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
