package fairweather.report.write;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.ChartFormat;
import fairweather.report.HouseStyle;
import fairweather.report.Look;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.report.Typeface;
import fairweather.report.briefing.Block;
import fairweather.report.briefing.Briefing;
import java.awt.Font;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Characters that no typeface on this computer has, and that a picture or a PDF would show as empty boxes. */
@API(status = INTERNAL)
public final class MissingGlyphs {
    private static final int MOST_QUOTED = 12;

    private final Look look;
    private final Set<Integer> missing = new LinkedHashSet<>();

    public MissingGlyphs(HouseStyle style) {
        this.look = Look.onPaper(style);
    }

    /** SVG and Office keep a chart's text, for the reader's own typefaces to draw. */
    public MissingGlyphs in(Chart chart, ChartFormat format) {
        if (format != ChartFormat.SVG && format != ChartFormat.PPTX && format != ChartFormat.DOCX) {
            Stream.of(
                            chart.title(),
                            chart.subtitle(),
                            chart.source(),
                            chart.x().label(),
                            chart.y().label())
                    .forEach(this::check);
            chart.layers().forEach(layer -> check(layer.label()));
            if (chart.x() instanceof Scale.Categories categories) {
                categories.names().forEach(this::check);
            }
        }
        return this;
    }

    /** Only a PDF draws its text. */
    public MissingGlyphs in(Briefing briefing, BriefingFormat format) {
        List<Block> blocks = Stream.concat(
                        briefing.front().stream(),
                        briefing.sections().stream().flatMap(section -> section.blocks().stream()))
                .toList();
        if (format == BriefingFormat.PDF) {
            Stream.concat(
                            Stream.of(briefing.title(), briefing.subtitle(), briefing.byline()),
                            blocks.stream().flatMap(MissingGlyphs::text))
                    .forEach(this::check);
        }
        for (Block block : blocks) {
            if (block instanceof Block.Figure figure && format == BriefingFormat.PDF) {
                in(figure.chart(), ChartFormat.PNG);
            }
        }
        return this;
    }

    private static Stream<String> text(Block block) {
        if (block instanceof Block.Heading heading) {
            return Stream.of(heading.text());
        }
        if (block instanceof Block.Paragraph paragraph) {
            return Stream.of(paragraph.text());
        }
        if (block instanceof Block.Answer answer) {
            return Stream.of(answer.label(), answer.text());
        }
        if (block instanceof Block.Tabulation tabulation) {
            Table table = tabulation.table();
            return Stream.of(
                            Stream.of(table.title(), table.footnote()),
                            table.columns().stream().map(Table.Column::heading),
                            table.rows().stream()
                                    .flatMap(List::stream)
                                    .filter(Cell.Text.class::isInstance)
                                    .map(Cell::text))
                    .flatMap(texts -> texts);
        }
        return block instanceof Block.Code code ? code.text().lines() : Stream.empty();
    }

    private void check(String text) {
        if (text.chars().anyMatch(character -> character > '~')) {
            Font font = look.font(Typeface.REGULAR, 10, text);
            text.codePoints()
                    .filter(character -> !Character.isISOControl(character)
                            && !Character.isWhitespace(character)
                            && !font.canDisplay(character))
                    .forEach(missing::add);
        }
    }

    /** One warning for all that has been looked at, or none. */
    public List<Diagnostic> warnings() {
        if (missing.isEmpty()) {
            return List.of();
        }
        String some =
                missing.stream().limit(MOST_QUOTED).map(Character::toString).collect(joining());
        return List.of(Diagnostic.warning(
                "some characters cannot be drawn, such as %s, so pictures and PDF files show empty boxes; install a typeface that has them, or export to Word, PowerPoint or SVG, which keep the text"
                        .formatted(Wording.quote(some))));
    }
}
