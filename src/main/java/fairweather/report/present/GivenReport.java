package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.report.Cell;
import fairweather.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The standard deviations and coefficients that a model states, rather than estimates. */
@API(status = INTERNAL)
public final class GivenReport {
    private GivenReport() {}

    /** Empty if it states none. */
    public static Optional<Table> table(EstimatedModel estimated) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Equation equation : estimated.model().equations()) {
            equation.given()
                    .ifPresent(given -> rows.add(Cell.row(
                            equation.variable(),
                            "error",
                            "",
                            given.standardDeviation(),
                            estimated.seriesWords().label(equation.variable()))));
            stated(equation)
                    .forEach(one ->
                            rows.add(Cell.row("", one, estimated.value(one), estimated.jointStandardError(one), "")));
        }
        return Optional.of(Table.forPeople(
                        "given",
                        "Given by the model, and not estimated here",
                        List.of(
                                Table.Column.of("Equation"),
                                Table.Column.of("Term"),
                                Table.Column.of("Value"),
                                new Table.Column(
                                        "Std. deviation",
                                        "Source u draws each error, and source c each coefficient, with this spread."),
                                Table.Column.of("Label")),
                        rows,
                        ""))
                .filter(unused -> !rows.isEmpty());
    }

    /** Rows for the table of all coefficients. */
    public static List<List<Cell>> coefficients(EstimatedModel estimated) {
        return estimated.model().equations().stream()
                .flatMap(GivenReport::stated)
                .map(one -> {
                    double error = estimated.jointStandardError(one);
                    return Cell.row(
                            one.equation(),
                            one,
                            estimated.value(one),
                            error,
                            error,
                            estimated.value(one) / error,
                            "",
                            "",
                            "");
                })
                .toList();
    }

    private static Stream<Expr.Coefficient> stated(Equation equation) {
        return equation.isEstimated() ? Stream.empty() : equation.unknowns().stream();
    }
}
