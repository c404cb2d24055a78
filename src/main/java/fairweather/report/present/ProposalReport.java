package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.builder.Meaning;
import fairweather.builder.Proposal;
import fairweather.numerics.Vectors;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Interval;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;

/** How the builder understands the series of a proposed model. */
@API(status = INTERNAL)
public final class ProposalReport {
    private ProposalReport() {}

    public static Table forScripts(Proposal proposal) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Proposal.Part part : proposal.parts()) {
            Optional<Proposal.Doubt> doubt = proposal.doubts().stream()
                    .filter(one -> one.series().equals(part.name()))
                    .findFirst();
            Meaning meaning = part.meaning();
            rows.add(Cell.row(
                    part.name(),
                    meaning.role().toString(),
                    meaning.kind().toString(),
                    doubt.isEmpty() && meaning.sure() ? "yes" : "no",
                    doubt.map(Proposal.Doubt::question).orElse(meaning.reason()),
                    part.seasonal() ? "no" : "yes",
                    part.included() ? "yes" : "no"));
        }
        return Table.forScripts("proposal", "series,role,kind,sure,reason,adjusted,included", rows);
    }

    /** An extreme such as 2020 is cut off, or it would flatten the rest. */
    public static Chart chart(Proposal.Glance glance, int index) {
        Span span = glance.values().observed().orElse(glance.values().span());
        List<Layer> layers = new ArrayList<>();
        glance.falls().ifPresent(falls -> layers.add(Layer.Shading.where("", falls, span)));
        layers.add(Layer.Line.of("", Ink.palette(index), Layer.Style.THIN, glance.values(), span));
        String shading = glance.falls().isEmpty() || index > 0
                ? ""
                : "; " + glance.fallsLabel().toLowerCase(Locale.ROOT) + " shaded";
        Chart chart = new Chart(
                "builder-" + index,
                glance.title(),
                (glance.units() + shading).replaceFirst("^; ", ""),
                "",
                new Scale.Calendar(span.frequency()),
                new Scale.Linear(""),
                layers);
        double[] sorted = Arrays.stream(glance.values().values())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return chart;
        }
        double low = Vectors.quantileOfSorted(sorted, 0.03);
        double high = Vectors.quantileOfSorted(sorted, 0.97);
        Interval range = new Interval(
                Math.max(sorted[0], low - (high - low) / 2),
                Math.min(sorted[sorted.length - 1], high + (high - low) / 2));
        return range.length() > 0 ? chart.withRange(Optional.of(range)) : chart;
    }
}
