package fairweather.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Lays a file's statements over those of the models that it includes. */
final class Inclusion {
    private static final List<Set<Class<?>>> ONE_OF_EACH = List.of(
            Set.of(Statement.Title.class),
            Set.of(Statement.DefaultSample.class),
            Set.of(Statement.ErrorSample.class),
            Set.of(Statement.Window.class, Statement.Horizon.class),
            Set.of(Statement.Instruments.class),
            Set.of(Statement.Volatility.class),
            Set.of(Statement.Tails.class),
            Set.of(Statement.Expecting.class),
            Set.of(Statement.Observe.class),
            Set.of(Statement.Estimating.class),
            Set.of(Statement.Discount.class),
            Set.of(Statement.Outliers.class),
            Set.of(Statement.Track.class),
            Set.of(Statement.HistoryEnd.class));

    private Inclusion() {}

    /** A later model goes on top of an earlier one. An included model's data are found beside it, so its {@code data} are left out. */
    static List<Statement> merged(List<Statement> own, List<List<Statement>> included) {
        List<Statement> all = List.of();
        for (List<Statement> layer : included) {
            all = over(
                    layer.stream()
                            .filter(statement ->
                                    !(statement instanceof Statement.Data || statement instanceof Statement.Revised))
                            .toList(),
                    all);
        }
        return over(
                own.stream()
                        .filter(statement -> !(statement instanceof Statement.Include))
                        .toList(),
                all);
    }

    private static List<Statement> over(List<Statement> upper, List<Statement> lower) {
        List<Statement> all = new ArrayList<>(lower);
        List<Statement> added = new ArrayList<>();
        for (Statement statement : upper) {
            ONE_OF_EACH.stream()
                    .filter(kinds -> kinds.contains(statement.getClass()))
                    .forEach(kinds -> all.removeIf(old -> kinds.contains(old.getClass())));
            if (statement instanceof Statement.Occurrence event) {
                all.removeIf(old -> old instanceof Statement.Occurrence other
                        && other.name().equalsIgnoreCase(event.name()));
            } else if (statement instanceof Statement.Derived series) {
                all.removeIf(old -> old instanceof Statement.Derived other
                        && other.name().name().equals(series.name().name())
                        && Exprs.valueOf(other.value()).isPresent());
            } else if (statement instanceof Statement.Parameter value) {
                all.removeIf(old -> old instanceof Statement.Parameter other
                        && other.name().name().equals(value.name().name()));
            } else if (statement instanceof Statement.Exogenous list) {
                all.replaceAll(old -> old instanceof Statement.Exogenous other ? without(other, list) : old);
            }
            added.add(statement instanceof Statement.Alternative scenario ? onTop(scenario, all) : statement);
        }
        // The file's own questions come first, in the window and in reports.
        all.addAll(0, added.stream().filter(Inclusion::isQuestion).toList());
        all.addAll(added.stream().filter(statement -> !isQuestion(statement)).toList());
        return all;
    }

    private static boolean isQuestion(Statement statement) {
        return statement instanceof Statement.Show || statement instanceof Statement.Occurrence;
    }

    private static Statement without(Statement.Exogenous list, Statement.Exogenous later) {
        return new Statement.Exogenous(
                list.names().stream()
                        .filter(name -> later.names().stream()
                                .noneMatch(other -> other.name().equals(name.name())))
                        .toList(),
                list.treatment(),
                list.place());
    }

    /** Takes the scenario of the same name out of the others, and puts its clauses first. */
    private static Statement onTop(Statement.Alternative scenario, List<Statement> others) {
        for (Statement statement : others) {
            if (statement instanceof Statement.Alternative old && old.name().equalsIgnoreCase(scenario.name())) {
                others.remove(old);
                return new Statement.Alternative(
                        scenario.name(),
                        scenario.label().or(old::label),
                        Stream.concat(old.steps().stream(), scenario.steps().stream())
                                .toList(),
                        scenario.place(),
                        Stream.concat(old.assumed().stream(), scenario.assumed().stream())
                                .toList(),
                        old.known() || scenario.known(),
                        scenario.announced().or(old::announced));
            }
        }
        return scenario;
    }
}
