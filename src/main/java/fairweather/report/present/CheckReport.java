package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.engine.Block;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ExogenousEquation;
import fairweather.estimation.ModelKind;
import fairweather.estimation.Violation;
import fairweather.health.Finding;
import fairweather.health.HealthCheck;
import fairweather.language.Model;
import fairweather.language.SeriesNeeded;
import fairweather.language.Treatment;
import fairweather.report.Cell;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A model's structure, and how it stands with its data. */
@API(status = INTERNAL)
public final class CheckReport {
    private CheckReport() {}

    /** What can be said without data. */
    public static Report of(Model model) {
        List<Diagnostic> notes = new ArrayList<>(model.warnings());
        notes.add(Diagnostic.note("no data were given, so the names of series were not checked"));
        Set<String> needed = SeriesNeeded.by(model);
        List<String> summary = new ArrayList<>(summary(model));
        summary.add("The data must supply " + Wording.count(needed.size(), "series", "series")
                + (needed.isEmpty() ? "." : ": " + String.join(", ", needed) + "."));
        List<Table> tables = new ArrayList<>(structure(model));
        tables.add(Table.forScripts(
                "needed", "series", needed.stream().map(name -> Cell.row(name)).toList()));
        return new Report(Method.CHECK, model.title(), summary, tables, List.of(), notes);
    }

    /** With the findings of the health check. */
    public static Report of(EstimatedModel estimated) {
        return of(estimated, HealthCheck.of(estimated).findings());
    }

    /** With findings that the caller already has. */
    public static Report of(EstimatedModel estimated, List<Finding> findings) {
        return HealthReport.added(withData(estimated), findings);
    }

    private static Report withData(EstimatedModel estimated) {
        Model model = estimated.model();
        List<Diagnostic> notes = new ArrayList<>(model.warnings());
        notes.addAll(estimated.notes());
        List<Violation> violations = ModelKind.of(estimated).violations(model);

        List<Table> tables = new ArrayList<>(structure(model));
        tables.addAll(exogenous(estimated, notes));
        tables.add(Table.forScripts(
                "violations",
                "identity,periods,worst_period,gap",
                violations.stream()
                        .map(one -> Cell.row(one.identity().variable(), one.periods(), one.worst(), one.gap()))
                        .toList()));
        List<String> summary = new ArrayList<>(summary(model));
        summary.add("The data cover " + estimated.history().given().span().label()
                + ", and every equation can be estimated. "
                + (violations.isEmpty()
                        ? "They satisfy every identity."
                        : "They violate " + Wording.count(violations.size(), "identity", "identities") + "."));
        return new Report(Method.CHECK, model.title(), summary, tables, List.of(), notes);
    }

    private static List<String> summary(Model model) {
        return List.of(Wording.list(List.of(
                        model.stateSpace()
                                .map(own -> Wording.count(own.states().size(), "state"))
                                .orElse(Wording.count(model.equations().size(), "stochastic equation")),
                        model.stateSpace()
                                .map(own -> Wording.count(own.signals().size(), "signal"))
                                .orElse(Wording.count(model.identities().size(), "identity", "identities")),
                        Wording.count(model.exogenous().size(), "exogenous series", "exogenous series"),
                        Wording.count(model.events().size(), "event")))
                + ".");
    }

    /** Each variable, and what determines it. */
    public static Table variables(Model model) {
        List<Table.Column> columns = List.of(
                Table.Column.of("Variable"),
                new Table.Column(
                        "Given by",
                        "An equation has an error term, and an identity has none. Exogenous series come from the data."),
                new Table.Column("Line", "Where the text determines it."));
        return Table.forPeople(
                "variables",
                "Variables",
                columns,
                Stream.concat(
                                model.relations().stream()
                                        .map(relation -> Cell.row(
                                                relation.variable(),
                                                model.kindOf(relation),
                                                relation.place().line())),
                                model.exogenous().stream().map(name -> Cell.row(name, "the data", "")))
                        .toList(),
                "");
    }

    private static List<Table> structure(Model model) {
        List<List<Cell>> blocks = new ArrayList<>();
        List<List<Cell>> steps = new ArrayList<>();
        List<String> recursive = new ArrayList<>();
        int number = 0;
        for (Block block : Block.of(model)) {
            number++;
            for (String variable : block.variables()) {
                blocks.add(Cell.row(
                        number,
                        variable,
                        !block.isSimultaneous()
                                ? "recursive"
                                : block.feedback().contains(variable) ? "feedback" : "simultaneous"));
            }
            if (block.isSimultaneous()) {
                flush(recursive, steps);
                steps.add(Cell.row(
                        "Simultaneous",
                        block.variables().size(),
                        String.join(", ", block.feedback()),
                        Wording.list(block.variables())));
            } else {
                recursive.addAll(block.variables());
            }
        }
        flush(recursive, steps);
        List<Table.Column> columns = List.of(
                new Table.Column(
                        "Block", "Recursive equations are solved one after another; simultaneous ones together."),
                Table.Column.of("Equations"),
                new Table.Column(
                        "Feedback variables",
                        "The few variables that break every loop of the block. The solver iterates on these alone."),
                Table.Column.of("Variables"));
        return List.of(
                Table.forPeople("structure", "Order of solution", columns, steps, ""),
                Table.forScripts("blocks", "block,variable,role", blocks));
    }

    private static void flush(List<String> recursive, List<List<Cell>> steps) {
        if (!recursive.isEmpty()) {
            steps.add(Cell.row("Recursive", recursive.size(), "", Wording.list(recursive)));
            recursive.clear();
        }
    }

    private static List<Table> exogenous(EstimatedModel estimated, List<Diagnostic> notes) {
        List<List<Cell>> rows = new ArrayList<>();
        for (String name : estimated.model().exogenous()) {
            try {
                ExogenousEquation equation =
                        ExogenousEquation.estimate(estimated, name, ExogenousEquation.DEFAULT_ORDER);
                boolean drawn = equation.treatment() != Treatment.FIXED;
                rows.add(Cell.row(
                        name,
                        equation.treatment(),
                        equation.reason(),
                        drawn ? equation.observations() : "",
                        drawn ? equation.standardError() : ""));
            } catch (BadInputException fault) {
                fault.diagnostics()
                        .forEach(error -> notes.add(
                                Diagnostic.warning(error.place(), "source e cannot be drawn: " + error.message())));
            }
        }
        Table plain = Table.forScripts("exogenous", "series,treatment,reason,observations,std_error", rows);
        List<Table.Column> columns = List.of(
                Table.Column.of("Series"),
                new Table.Column(
                        "Treatment",
                        "Source e gives the series an autoregression in its log or its level, or leaves it fixed."),
                Table.Column.of("Because"),
                Table.Column.of("Observations"),
                new Table.Column("Std. error", "Of the autoregression's errors; in logs, 0.01 is one percent."));
        return rows.isEmpty()
                ? List.of(plain)
                : List.of(plain, Table.forPeople("treatments", "Exogenous series under source e", columns, rows, ""));
    }
}
