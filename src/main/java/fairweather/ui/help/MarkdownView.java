package fairweather.ui.help;

import atlantafx.base.theme.Styles;
import fairweather.ui.common.Widgets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;

/** Lays out the Markdown that the manual uses: headings, paragraphs, lists, tables, code, links and pictures. */
final class MarkdownView extends VBox {
    private static final double WIDEST = 860;
    private static final double LINE_HEIGHT = 19;

    private final Consumer<String> follow;
    private final Function<String, Image> pictures;

    MarkdownView(String markdown, Consumer<String> follow, Function<String, Image> pictures) {
        this.follow = follow;
        this.pictures = pictures;
        getStyleClass().add("manual");
        setMaxWidth(WIDEST);
        children(Parser.builder()
                        .extensions(List.of(TablesExtension.create()))
                        .build()
                        .parse(markdown))
                .forEach(block -> getChildren().add(block(block)));
    }

    private static List<org.commonmark.node.Node> children(org.commonmark.node.Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, org.commonmark.node.Node::getNext)
                .toList();
    }

    private Node block(org.commonmark.node.Node block) {
        if (block instanceof Heading heading) {
            return Widgets.withId(
                    Widgets.idOf(words(heading)),
                    Widgets.paragraph(words(heading), heading.getLevel() == 1 ? Styles.TITLE_1 : Styles.TITLE_3));
        } else if (block instanceof FencedCodeBlock code) {
            TextArea area = new TextArea(code.getLiteral().stripTrailing());
            area.setEditable(false);
            area.setPrefHeight(LINE_HEIGHT * (code.getLiteral().lines().count() + 2));
            return area;
        } else if (block instanceof TableBlock) {
            return table(block);
        } else if (block instanceof ListBlock) {
            VBox list = new VBox(4);
            for (org.commonmark.node.Node item : children(block)) {
                list.getChildren()
                        .add(new HBox(
                                8,
                                new Text(
                                        block instanceof OrderedList
                                                ? (list.getChildren().size() + 1) + "."
                                                : "•"),
                                Widgets.growing(flow(item))));
            }
            return list;
        } else if (block.getFirstChild() instanceof org.commonmark.node.Image picture) {
            ImageView view = new ImageView(pictures.apply(picture.getDestination()));
            view.setAccessibleText(words(picture));
            view.setPreserveRatio(true);
            view.setFitWidth(WIDEST - 120);
            return view;
        }
        return flow(block);
    }

    private Node table(org.commonmark.node.Node table) {
        GridPane grid = new GridPane();
        List<List<org.commonmark.node.Node>> rows = children(table).stream()
                .flatMap(part -> children(part).stream())
                .map(MarkdownView::children)
                .toList();
        // Each column gets room by the root of its longest text, so that short ones are not squeezed.
        double[] shares = IntStream.range(0, rows.get(0).size())
                .mapToDouble(column -> Math.sqrt(rows.stream()
                        .mapToInt(row -> words(row.get(column)).length())
                        .max()
                        .orElse(1)))
                .toArray();
        for (double share : shares) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * share / Arrays.stream(shares).sum());
            grid.getColumnConstraints().add(column);
        }
        rows.forEach(row ->
                grid.addRow(grid.getRowCount(), row.stream().map(this::flow).toArray(Node[]::new)));
        grid.getChildren().forEach(cell -> cell.getStyleClass().add("manual-cell"));
        return grid;
    }

    private TextFlow flow(org.commonmark.node.Node block) {
        TextFlow flow = new TextFlow();
        add(block, block instanceof TableCell cell && cell.isHeader() ? Styles.TEXT_BOLD : Styles.TEXT, flow);
        return flow;
    }

    private void add(org.commonmark.node.Node part, String style, TextFlow flow) {
        if (part instanceof Link link) {
            flow.getChildren().add(Widgets.link(words(link), () -> follow.accept(link.getDestination())));
        } else if (part.getFirstChild() == null) {
            Text text = new Text(words(part));
            text.getStyleClass().addAll(Styles.TEXT, part instanceof Code ? "manual-code" : style);
            flow.getChildren().add(text);
        } else {
            children(part)
                    .forEach(child -> add(
                            child,
                            part instanceof StrongEmphasis
                                    ? Styles.TEXT_BOLD
                                    : part instanceof Emphasis ? Styles.TEXT_ITALIC : style,
                            flow));
        }
    }

    private static String words(org.commonmark.node.Node part) {
        if (part instanceof org.commonmark.node.Text text) {
            return text.getLiteral();
        }
        return part instanceof Code code
                ? code.getLiteral()
                : part instanceof SoftLineBreak
                        ? " "
                        : children(part).stream().map(MarkdownView::words).collect(Collectors.joining());
    }
}
