package fairweather.application;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.estimation.History;
import fairweather.estimation.Violation;
import fairweather.language.Identity;
import fairweather.language.Model;
import fairweather.language.ModelMends;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.report.present.EquationCharts;
import fairweather.report.present.EstimationReport;
import fairweather.series.Dataset;
import fairweather.series.Span;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What one equation or identity gives by itself, with the model's definitions and defaults but none of its other equations.
 *
 * @param notices why there is nothing to show, or else the notes on it
 */
@API(status = INTERNAL)
public record Tryout(Optional<Table> table, Optional<Chart> chart, Optional<Span> sample, List<Diagnostic> notices) {
    public static Tryout of(Statement statement, String variable, ModelText model, Dataset data) {
        List<Statement> kept = model.statements().stream()
                .filter(other -> other instanceof Statement.Derived
                        || other instanceof Statement.Parameter
                        || other instanceof Statement.Instruments
                        || other instanceof Statement.DefaultSample
                        || other instanceof Statement.Exact)
                .toList();
        try {
            Model alone = ModelText.parse(
                            "",
                            ModelMends.putRelation(
                                    ModelText.parse("", StatementPrinter.print(kept)), variable, statement, data))
                    .check(data);
            EstimatedModel estimated = Estimation.run(alone, data);
            return statement instanceof Statement.Exact
                    ? ofIdentity(estimated, (Identity) alone.relation(variable).orElseThrow())
                    : ofEquation(estimated, estimated.equations().get(0));
        } catch (ProblemException problem) {
            return new Tryout(Optional.empty(), Optional.empty(), Optional.empty(), problem.diagnostics());
        }
    }

    private static Tryout ofEquation(EstimatedModel estimated, EstimatedEquation equation) {
        return new Tryout(
                Optional.of(EstimationReport.table(equation)),
                Optional.of(EquationCharts.fit(estimated, equation)),
                Optional.of(equation.sample().hull()),
                equation.notes());
    }

    private static Tryout ofIdentity(EstimatedModel estimated, Identity identity) {
        History history = estimated.history();
        Span span = history.data().span();
        Chart chart = new Chart(
                "identity-" + identity.variable(),
                "The two sides in the data",
                identity.left() + " = " + identity.right(),
                "",
                new Scale.Calendar(span.frequency()),
                new Scale.Linear(""),
                List.of(
                        Layer.Line.of(
                                "Left side",
                                Ink.PLAIN,
                                Layer.Style.THIN,
                                history.evaluator().series(identity.left(), span),
                                span),
                        Layer.Line.of(
                                "Right side",
                                Ink.palette(1),
                                Layer.Style.DASHED,
                                history.evaluator().series(identity.right(), span),
                                span)));
        Diagnostic verdict = Violation.find(estimated.model(), history).stream()
                .filter(violation -> violation.identity().equals(identity))
                .findFirst()
                .map(Violation::warning)
                .orElse(Diagnostic.note(
                        history.given().has(identity.variable())
                                ? "it holds in the data"
                                : "the data lack " + Wording.quote(identity.variable())
                                        + ", so its history is computed from this"));
        return new Tryout(Optional.empty(), Optional.of(chart), Optional.empty(), List.of(verdict));
    }
}
