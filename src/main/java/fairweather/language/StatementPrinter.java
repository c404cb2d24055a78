package fairweather.language;

import static java.util.stream.Collectors.joining;

import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import fairweather.series.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints statements as text that parses back to the same statements. */
public final class StatementPrinter {
    private static final int WIDTH = 100;
    private static final String CLAUSE = "\n    ";
    /** A long line breaks before an added or subtracted term, or after a comma. */
    private static final Pattern BREAKS = Pattern.compile(
            " (?=[-+] )|(?<=,) (?!(?:ar|sample|method|instruments|coefficients|regressors|then|set|adjust)\\b)");

    private StatementPrinter() {}

    /** Statements of one kind stay together; each equation stands apart. */
    public static String print(List<? extends Statement> statements) {
        return print(statements, Map.of());
    }

    /** Each equation, identity and series has its variable's label as a comment, if there is one. */
    static String print(List<? extends Statement> statements, Map<String, String> labels) {
        StringBuilder text = new StringBuilder();
        Statement previous = null;
        for (Statement statement : statements) {
            boolean apart = previous != null
                    && (previous.getClass() != statement.getClass()
                            || statement instanceof Statement.Stochastic
                            || statement instanceof Statement.Var
                            || statement instanceof Statement.Alternative);
            text.append(apart ? "\n" : "").append(labelled(statement, labels)).append('\n');
            previous = statement;
        }
        return text.toString();
    }

    private static String labelled(Statement statement, Map<String, String> labels) {
        Optional<Statement.Sides> sides = statement instanceof Statement.Stochastic equation
                ? Optional.of(equation.sides())
                : statement instanceof Statement.Exact identity ? Optional.of(identity.sides()) : Optional.empty();
        String printed = print(statement);
        int end = (printed + "\n").indexOf('\n');
        return sides.flatMap(own -> own.variable()
                        .map(Expr.Name::name)
                        .or(() -> References.unlagged(own.left()).stream().findFirst()))
                .or(() -> statement instanceof Statement.Derived series
                        ? Optional.of(series.name().name())
                        : Optional.empty())
                .map(labels::get)
                .map(label ->
                        printed.substring(0, end) + "    # " + label.replaceAll("\\R", " ") + printed.substring(end))
                .orElse(printed);
    }

    public static String print(Statement statement) {
        Optional<String> setting = setting(statement);
        if (setting.isPresent()) {
            return setting.get();
        }
        if (statement instanceof Statement.Stochastic equation) {
            return equation(equation);
        } else if (statement instanceof Statement.Var block) {
            return vectorAutoregression(block);
        } else if (statement instanceof Statement.Kind stated) {
            return "kind " + stated.name() + " " + stated.kind()
                    + (stated.role() == Role.OTHER ? "" : " " + stated.role());
        } else if (statement instanceof Statement.Alternative scenario) {
            return "scenario " + scenario.name() + label(scenario.label())
                    + Stream.of(
                                    Stream.of("assume known").filter(unused -> scenario.known()),
                                    scenario.steps().stream()
                                            .filter(step -> step.kind() != Scenario.Kind.STEER)
                                            .map(StatementPrinter::step),
                                    control(scenario).stream(),
                                    scenario.announced().stream().map(period -> "announced " + period),
                                    scenario.assumed().stream().map(StatementPrinter::assumed))
                            .flatMap(clauses -> clauses)
                            .map(clause -> CLAUSE + wrapped(clause))
                            .collect(joining());
        } else if (statement instanceof Statement.Exact identity) {
            return wrapped("identity " + sides(identity.sides()));
        } else if (statement instanceof Statement.Derived derived) {
            return wrapped("series " + derived.name() + " = " + derived.value());
        } else if (statement instanceof Statement.Parameter parameter) {
            return "parameter " + parameter.name() + " = " + Decimals.exact(parameter.value());
        } else if (statement instanceof Statement.Title title) {
            return "title " + quoted(title.text());
        } else if (statement instanceof Statement.Data data) {
            return "data "
                    + commas(data.files().stream().map(StatementPrinter::quoted).toList());
        } else if (statement instanceof Statement.DefaultSample sample) {
            return "sample " + commas(sample.spans());
        } else if (statement instanceof Statement.ErrorSample errors) {
            return "errors " + (errors.historical() ? "historical " : "") + commas(errors.spans());
        } else if (statement instanceof Statement.Include include) {
            return "include " + quoted(include.file()) + label(include.model());
        } else if (statement instanceof Statement.Track track) {
            return "track " + track.span();
        } else if (statement instanceof Statement.HistoryEnd history) {
            return "history " + history.period();
        } else if (statement instanceof Statement.Window window) {
            return "window " + window.span();
        } else if (statement instanceof Statement.Instruments instruments) {
            return wrapped("instruments " + commas(instruments.instruments()));
        } else if (statement instanceof Statement.Exogenous exogenous) {
            return wrapped("exogenous " + commas(exogenous.names()) + ": " + exogenous.treatment());
        } else if (statement instanceof Statement.Show show) {
            return "show " + show.typed() + label(show.label()) + label(show.units());
        }
        if (statement instanceof Statement.Occurrence event) {
            return "event " + event.name() + label(event.label()) + " = " + event.condition()
                    + event.given().map(given -> " given " + given).orElse("")
                    + event.over().map(dates -> " over " + dates).orElse("");
        }
        return wrapped(ofStateSpace(statement));
    }

    private static String ofStateSpace(Statement statement) {
        if (statement instanceof Statement.Coefficients list) {
            return "coefficients "
                    + commas(list.coefficients().stream()
                            .map(one -> declared(new Statement.Declared(one.name(), one.start()))
                                    + bound(" >= ", one.low())
                                    + bound(" <= ", one.high()))
                            .toList());
        } else if (statement instanceof Statement.Shocks shocks) {
            return "shocks " + commas(shocks.names());
        } else if (statement instanceof Statement.State state) {
            return "state " + state.name() + " = " + state.value();
        }
        Statement.Signal signal = (Statement.Signal) statement;
        return "signal " + signal.name() + ": " + signal.left() + " = " + signal.right();
    }

    private static String bound(String relation, double value) {
        return Double.isFinite(value) ? relation + Decimals.exact(value) : "";
    }

    /** Those that say how the model is to be dated, weighted and drawn. */
    private static Optional<String> setting(Statement statement) {
        if (statement instanceof Statement.Horizon horizon) {
            return Optional.of("horizon " + horizon.periods());
        } else if (statement instanceof Statement.Volatility volatility) {
            return Optional.of("volatility " + Decimals.exact(volatility.decay()));
        } else if (statement instanceof Statement.Estimating method) {
            return Optional.of("method " + method.estimator());
        } else if (statement instanceof Statement.Expecting stated) {
            return Optional.of("expectations " + stated.mode()
                    + stated.beyond().map(periods -> " " + periods).orElse(""));
        } else if (statement instanceof Statement.Steady guess) {
            return Optional.of(wrapped("steady " + guess.name() + " = " + guess.value()));
        } else if (statement instanceof Statement.Observe observed) {
            return Optional.of(wrapped("observe " + commas(observed.names())));
        } else if (statement instanceof Statement.Tails tails) {
            return Optional.of("tails " + Decimals.exact(tails.degreesOfFreedom()));
        } else if (statement instanceof Statement.Revised revised) {
            return Optional.of("vintages "
                    + commas(revised.files().stream()
                            .map(StatementPrinter::quoted)
                            .toList()));
        } else if (statement instanceof Statement.Published published) {
            return Optional.of("published "
                    + commas(published.days().stream()
                            .map(day -> day.getKey() + " " + day.getValue())
                            .toList()));
        } else if (statement instanceof Statement.Discount discount) {
            return Optional.of("discount " + Decimals.exact(discount.factor()));
        } else if (statement instanceof Statement.Outliers outliers) {
            return Optional.of("outliers " + Decimals.exact(outliers.ranges()));
        }
        return Optional.empty();
    }

    private static String equation(Statement.Stochastic equation) {
        List<String> lines = new ArrayList<>(
                equation.regressors().isEmpty()
                        ? List.of("equation " + sides(equation.sides()))
                        : List.of(
                                "equation " + leftSide(equation.sides()),
                                "regressors " + commas(equation.regressors())));
        if (!equation.coefficients().isEmpty()) {
            lines.add("coefficients "
                    + commas(equation.coefficients().stream()
                            .map(StatementPrinter::declared)
                            .toList()));
        }
        equation.restrictions().forEach(restriction -> lines.add("restrict " + sides(restriction)));
        if (equation.autoregressiveOrder() > 0) {
            lines.add("ar " + equation.autoregressiveOrder());
        }
        if (!equation.sample().isEmpty()) {
            lines.add("sample " + commas(equation.sample()));
        }
        if (equation.independent()) {
            lines.add("independent");
        }
        if (!equation.instruments().isEmpty()) {
            lines.add("instruments " + commas(equation.instruments()));
        }
        if (equation.method() != Statement.Method.DEFAULT) {
            lines.add(equation.method() == Statement.Method.OLS ? "method ols" : "method 2sls");
        }
        equation.given().ifPresent(given -> {
            if (!given.covariance().isEmpty()) {
                lines.add("covariance "
                        + commas(
                                given.covariance().stream().map(Decimals::exact).toList()));
            }
            lines.add("std " + Decimals.exact(given.standardDeviation()));
            if (given.likeResiduals()) {
                lines.add("correlation of residuals"
                        + given.addFactor().map(name -> " without " + name).orElse(""));
            } else if (!given.correlations().isEmpty()) {
                lines.add("correlation "
                        + commas(given.correlations().entrySet().stream()
                                .map(one -> one.getKey() + " " + Decimals.exact(one.getValue()))
                                .toList()));
            }
        });
        equation.then().ifPresent(value -> lines.add("then " + value));
        return lines.stream().map(StatementPrinter::wrapped).collect(joining(CLAUSE));
    }

    private static String vectorAutoregression(Statement.Var block) {
        Map<String, String> monthly = new HashMap<>();
        for (Statement.Sides sides : block.monthly()) {
            String series = sides.variable().orElseThrow().name();
            String inside = References.unlagged(sides.left()).equals(Set.of(series))
                    ? sides.left().toString()
                    : leftSide(sides);
            IntStream.rangeClosed(1, 3)
                    .forEach(month -> monthly.put(
                            Dataset.nameOfMonth(series, month), month == 1 ? "months(" + inside + ")" : ""));
        }
        List<String> lines = new ArrayList<>(List.of("var "
                + commas(block.items().stream()
                        .map(item -> item.variable()
                                .map(name -> monthly.get(name.name()))
                                .orElseGet(() -> leftSide(item)))
                        .filter(item -> !item.isEmpty())
                        .toList())));
        block.lags().ifPresent(lags -> lines.add("lags " + lags));
        if (block.prior() != VarBlock.Prior.MINNESOTA) {
            lines.add("prior " + block.prior());
        }
        block.tightness().ifPresent(tightness -> lines.add("tightness " + Decimals.exact(tightness)));
        if (!block.order().isEmpty()) {
            lines.add("order " + commas(block.order()));
        }
        if (!block.regressors().isEmpty()) {
            lines.add("regressors " + commas(block.regressors()));
        }
        if (!block.sample().isEmpty()) {
            lines.add("sample " + commas(block.sample()));
        }
        return lines.stream().map(StatementPrinter::wrapped).collect(joining(CLAUSE));
    }

    private static String step(Statement.Step step) {
        return String.join(
                        " ", step.kind().keyword, step.variable().name(), step.kind().connective, commas(step.values()))
                + step.dates().map(dates -> " in " + dates).orElse("");
    }

    /** A scenario's {@code minimise} clause, if it has one. */
    private static Optional<String> control(Statement.Alternative scenario) {
        List<Statement.Step> steered = scenario.steps().stream()
                .filter(step -> step.kind() == Scenario.Kind.STEER)
                .toList();
        return steered.stream()
                .findFirst()
                .map(first -> "minimise " + first.values().get(0)
                        + first.dates().map(dates -> " in " + dates).orElse("")
                        + " using "
                        + commas(steered.stream().map(Statement.Step::variable).toList()));
    }

    private static String assumed(Statement.Assumed assumed) {
        return "assume " + assumed.subject() + " = " + commas(assumed.values())
                + assumed.dates().map(dates -> " in " + dates).orElse("")
                + (assumed.using().isEmpty() ? "" : " using " + commas(assumed.using()));
    }

    private static String declared(Statement.Declared coefficient) {
        OptionalDouble start = coefficient.start();
        return coefficient.name() + (start.isPresent() ? " = " + Decimals.exact(start.getAsDouble()) : "");
    }

    private static String sides(Statement.Sides sides) {
        return leftSide(sides) + " = " + sides.right();
    }

    private static String leftSide(Statement.Sides sides) {
        return sides.variable().map(name -> name + ": ").orElse("") + sides.left();
    }

    static String wrapped(String line) {
        StringBuilder text = new StringBuilder();
        int lineStart = -CLAUSE.length();
        for (String piece : BREAKS.split(line, -1)) {
            if (!text.isEmpty() && text.length() - lineStart + piece.length() >= WIDTH) {
                lineStart = text.length();
                text.append(CLAUSE).append("    ");
            } else if (!text.isEmpty()) {
                text.append(' ');
            }
            text.append(piece);
        }
        return text.toString();
    }

    private static String commas(List<?> items) {
        return items.stream().map(Object::toString).collect(joining(", "));
    }

    private static String label(Optional<String> label) {
        return label.map(text -> " " + quoted(text)).orElse("");
    }

    /** A text in the language's quotes. */
    public static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"").replaceAll("\\R", " ") + '"';
    }
}
