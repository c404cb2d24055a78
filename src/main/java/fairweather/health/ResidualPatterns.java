package fairweather.health;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.Wording;
import fairweather.engine.Block;
import fairweather.estimation.EstimatedEquation;
import fairweather.language.Builtin;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.ModelMends;
import fairweather.language.ModelText;
import fairweather.language.References;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.series.Correlations;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Trials draw each period's errors anew, so whatever pattern the residuals hold is missing from the forecast. */
final class ResidualPatterns {
    /** At this autocorrelation, the spread of a long run of errors is understated by over two fifths. */
    private static final double STRONG = 0.5;

    /** And it must be so many of its own standard errors, 1/√T. */
    private static final double CLEAR = 3.3;

    private ResidualPatterns() {}

    static List<Finding> find(Subject subject) {
        Map<String, Finding> patterns = new LinkedHashMap<>();
        subject.equations().stream()
                .filter(equation -> !isExact(equation) && !equation.estimates().isEmpty())
                .forEach(equation -> pattern(
                                equation,
                                subject.model.varOf(equation.variable()).isPresent())
                        .ifPresent(found -> patterns.put(equation.variable(), found)));
        List<String> serial = patterns.keySet().stream()
                .filter(name -> requireNonNull(patterns.get(name)).check() == Hazard.SERIAL_CORRELATION)
                .toList();
        if (serial.size() > Finding.MOST_ALIKE) {
            List<Mend> mends = serial.stream()
                    .flatMap(name -> requireNonNull(patterns.remove(name)).mends().stream())
                    .toList();
            patterns.put("", together(serial, mends, subject));
        }
        return Stream.of(patterns.values().stream(), inGivenEquations(subject).stream(), simultaneity(subject).stream())
                .flatMap(findings -> findings)
                .toList();
    }

    /** An equation whose coefficients are given is its author's, and is not to be estimated anew for this. */
    private static Optional<Finding> inGivenEquations(Subject subject) {
        List<String> serial = subject.equations().stream()
                .filter(equation -> !isExact(equation)
                        && equation.estimates().isEmpty()
                        && pattern(equation, false).isPresent())
                .map(EstimatedEquation::variable)
                .sorted()
                .toList();
        return serial.stream()
                .findFirst()
                .map(first -> Finding.warning(
                                Hazard.SERIAL_CORRELATION,
                                subject.model.placeOf(first),
                                "the given equations of " + Wording.quotedList(serial)
                                        + " have missed on the same side for long spells",
                                "long runs of their errors are drawn too seldom",
                                "allow for that in questions about those series")
                        .slightIf(serial.stream().noneMatch(subject::isAsked)));
    }

    private static Finding together(List<String> variables, List<Mend> mends, Subject subject) {
        List<Function<ModelText, String>> edits =
                mends.stream().map(Mend.Edit.class::cast).map(Mend.Edit::change).toList();
        return Finding.warning(
                        Hazard.SERIAL_CORRELATION,
                        subject.model.placeOf(variables.get(0)),
                        "the residuals of the equations of " + Wording.quotedList(variables)
                                + " are serially correlated",
                        "the forecast forgets the latest ones, and long runs of errors are drawn too seldom",
                        "give each `ar 1`, or more lags")
                .with(Optional.<Mend>of(new Mend.Edit("Add autoregressive errors", ModelMends.all(edits)))
                        .filter(unused -> !edits.isEmpty()));
    }

    /** The residuals of a perfect fit are rounding, and show nothing. */
    static boolean isExact(EstimatedEquation equation) {
        return equation.fit().standardError()
                <= 1e-7 * Vectors.rootMeanSquare(equation.actual().values());
    }

    private static Optional<Finding> pattern(EstimatedEquation estimated, boolean inVar) {
        Equation equation = estimated.equation();
        String variable = equation.variable();
        int year = estimated.sample().hull().frequency().periodsPerYear();
        double least = Math.max(STRONG, CLEAR / Math.sqrt(estimated.sample().size()));
        double next = Correlations.withOwnLag(estimated.residuals(), 1);
        double yearly = Correlations.withOwnLag(estimated.residuals(), year);
        boolean plain = equation.instruments().isEmpty();
        if (year > 1 && yearly > least && yearly > next) {
            String dummies = IntStream.rangeClosed(2, year)
                    .mapToObj(season -> "season(" + season + ")")
                    .collect(joining(", "));
            List<String> terms = estimated.estimates().stream()
                    .map(estimate -> estimate.coefficient().name())
                    .toList();
            boolean seasonal = References.contains(
                    equation.right(), part -> part instanceof Expr.Call call && call.function() == Builtin.SEASON);
            return Optional.of(Finding.warning(
                            Hazard.SEASONALITY,
                            equation.place(),
                            "the residuals of %s repeat with the year (correlation %s)"
                                    .formatted(equation.description(), Decimals.fixed(yearly, 2)),
                            "the seasons are drawn as if they were surprises",
                            seasonal
                                    ? "add its lag of a year"
                                    : "use seasonally adjusted data, or add season(2) and so on")
                    .with(Optional.<Mend>of(new Mend.Edit(
                                    "Add the seasons", text -> ModelMends.addRegressors(text, variable, dummies)))
                            .filter(unused -> plain
                                    && !seasonal
                                    && terms.contains("constant")
                                    && (inVar
                                            || References.names(equation.right())
                                                            .size()
                                                    < year - 1))));
        }
        return Optional.of(next)
                .filter(unused -> next > least)
                .map(unused -> Finding.warning(
                                Hazard.SERIAL_CORRELATION,
                                equation.place(),
                                "the residuals of %s are serially correlated (%s)"
                                        .formatted(equation.description(), Decimals.fixed(next, 2)),
                                "the forecast forgets the latest one, and long runs of errors are drawn too seldom",
                                inVar
                                        ? "give the `var` more lags, or a larger `tightness`"
                                        : "add `ar %s`, or a lag of its left side"
                                                .formatted(equation.autoregressiveOrder() + 1))
                        .with(Optional.<Mend>of(new Mend.Edit(
                                        "Add autoregressive errors",
                                        text -> ModelMends.addAutoregressiveErrors(text, variable)))
                                .filter(offered -> plain && !inVar && equation.autoregressiveOrder() == 0)));
    }

    /** Least squares is a common choice even here, so it is only noted, and only where the whole model is checked. */
    private static Optional<Finding> simultaneity(Subject subject) {
        if (subject.scope != HealthCheck.Scope.WHOLE_MODEL) {
            return Optional.empty();
        }
        Set<String> looped = Block.of(subject.model).stream()
                .filter(block -> block.variables().size() > 1)
                .flatMap(block -> block.variables().stream())
                .collect(Collectors.toSet());
        List<EstimatedEquation> biased = subject.equations().stream()
                .filter(equation -> !equation.estimates().isEmpty()
                        && equation.instrumentTests().isEmpty()
                        && looped.contains(equation.variable())
                        && References.unlagged(equation.equation().right()).stream()
                                .anyMatch(looped::contains))
                .toList();
        return biased.stream()
                .findFirst()
                .map(first -> Finding.warning(
                                Hazard.SIMULTANEITY,
                                first.equation().place(),
                                "least squares is used for %s, whose own error feeds back into the regressors within the period"
                                        .formatted(Wording.quotedList(biased.stream()
                                                .map(EstimatedEquation::variable)
                                                .toList())),
                                "the estimates and the multipliers are biased",
                                "give `instruments`")
                        .slightIf(true));
    }
}
