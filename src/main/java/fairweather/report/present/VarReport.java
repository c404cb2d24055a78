package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.EstimatedVar;
import fairweather.estimation.ModelKind;
import fairweather.language.VarBlock;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apiguardian.api.API;

/** How each vector autoregression of a model was estimated. */
@API(status = INTERNAL)
public final class VarReport {
    private VarReport() {}

    /** None for a model without one. A VAR goes by its first variable. */
    public static Optional<Table> forScripts(EstimatedModel estimated) {
        List<List<Cell>> rows = new ArrayList<>();
        for (EstimatedVar own : ModelKind.of(estimated).vars()) {
            BiConsumer<String, Object> add = (statistic, value) ->
                    rows.add(Cell.row(statistic, value, own.block().variables().get(0)));
            add.accept("tightness", own.tightness());
            add.accept("log_marginal_likelihood", own.logMarginalLikelihood());
            add.accept("variables", own.equations().size());
            add.accept("lags", own.block().lags());
            add.accept("observations", own.sample().size());
        }
        return Optional.of(Table.forScripts("var", "statistic,value,var", rows)).filter(unused -> !rows.isEmpty());
    }

    public static List<String> sentences(EstimatedModel estimated) {
        return ModelKind.of(estimated).vars().stream()
                .map(own -> "A VAR of %s with %s, %s."
                        .formatted(
                                Wording.count(own.equations().size(), "series", "series"),
                                Wording.count(own.block().lags(), "lag"),
                                prior(own)))
                .toList();
    }

    private static String prior(EstimatedVar own) {
        return own.block().prior() == VarBlock.Prior.NONE
                ? "by least squares"
                : "and a Minnesota prior of tightness %s; %s %s"
                        .formatted(
                                Decimals.significant(own.tightness(), 3),
                                own.block().tightness().isPresent()
                                        ? "the log marginal likelihood is"
                                        : "that maximises the log marginal likelihood, at",
                                Decimals.fixed(own.logMarginalLikelihood(), 2));
    }
}
