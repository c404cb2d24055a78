package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.language.Expectations;
import fairweather.language.Expr;
import fairweather.language.Limits;
import fairweather.language.Model;
import fairweather.numerics.Covariance;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A model that looks ahead: its estimates, with its steady state and first-order rule where it has those. */
@API(status = INTERNAL)
public final class ForwardModel implements ModelKind {

    /**
     * What solving the model has found, which holds for any data.
     *
     * @param closed whether shocks are all that drives it, so that it returns to the steady state
     * @param linear whether its relations are
     * @param byRule whether the rule is its solution, and not only a guide to its path
     */
    public record Solved(
            Expectations stated,
            Optional<DecisionRule> rule,
            boolean closed,
            boolean linear,
            boolean byRule,
            List<Diagnostic> notes) {}

    private final ModelKind estimates;
    private final Solved solved;
    private final Optional<FilteredRule> filter;
    private final History history;

    /** The variables whose past is not data. */
    private final Set<String> inferred;

    private ForwardModel(ModelKind estimates, Solved solved, Set<String> inferred, History given) {
        this.estimates = estimates;
        this.solved = solved;
        this.inferred = inferred;
        boolean observes = solved.stated.observed().stream().anyMatch(name -> !inferred.contains(name));
        this.filter = solved.rule
                .filter(unused -> observes)
                .map(rule ->
                        new FilteredRule(new RuleAsStates(rule, estimates), solved.stated, estimates.errors(), given));
        Map<String, Series> more = new HashMap<>();
        Map<String, Series> filtered = filter.map(FilteredRule::filtered).orElse(Map.of());
        Span past = given.past();
        solved.rule.ifPresent(rule -> {
            for (String name : rule.variables()) {
                double steady = rule.steadyOf(name);
                more.put(
                        Expectations.steadyName(name),
                        Series.of(
                                past.first().plus(-Limits.LAG),
                                Vectors.filled(past.length() + Limits.LAG + 3 * Limits.HORIZON, steady)));
                if (inferred.contains(name)) {
                    Series known = filtered.getOrDefault(name, Series.of(past.last(), steady));
                    more.put(
                            name,
                            Series.of(
                                    known.span().hull(past.reachingBack(observes ? 0 : Limits.LAG)),
                                    period -> period.isBefore(known.span().first()) ? steady : known.get(period)));
                }
            }
        });
        this.history = given.replacing(more).inferring(inferred);
    }

    /** The estimates themselves, if the model does not look ahead. */
    static ModelKind over(ModelKind estimates, Model model, CancelSignal cancel) {
        return model.expectations()
                .<ModelKind>map(stated -> {
                    History history = estimates.history();
                    Predicate<String> inData =
                            name -> history.data().get(name).observed().isPresent();
                    boolean observes = stated.observed().stream().anyMatch(inData);
                    Solved solved = ForwardSolver.solve(model, estimates, observes, cancel);
                    Set<String> inferred = model.endogenous().stream()
                            .filter(name -> observes ? !stated.observed().contains(name) : !inData.test(name))
                            .collect(Collectors.toSet());
                    return new ForwardModel(estimates, solved, inferred, history);
                })
                .orElse(estimates);
    }

    public static Optional<ForwardModel> of(EstimatedModel estimated) {
        return estimated.kind() instanceof ForwardModel own ? Optional.of(own) : Optional.empty();
    }

    public Solved solved() {
        return solved;
    }

    /** Present if it observes something that the data have. */
    public Optional<FilteredRule> filter() {
        return filter;
    }

    public Optional<RuleAsStates> asStates() {
        return solved.rule.map(rule -> new RuleAsStates(rule, estimates));
    }

    @Override
    public History history() {
        return history;
    }

    @Override
    public ModelKind withHistory(History other) {
        return new ForwardModel(estimates, solved, inferred, other);
    }

    @Override
    public boolean isObserved(String variable) {
        return !inferred.contains(variable);
    }

    @Override
    public boolean drawsItsStart() {
        return filter.isPresent();
    }

    @Override
    public Optional<StartingState> startingState(Period start) {
        return filter.map(own -> own.before(start));
    }

    @Override
    public Optional<Period> usualStart() {
        return filter.map(own -> own.sample().hull().last().plus(1));
    }

    /** An identity holds for what was expected, which the data do not show. */
    @Override
    public List<Violation> violations(Model model) {
        return estimates.violations(model).stream()
                .filter(fault -> !Expectations.hasLead(fault.identity().gap()) && filter.isEmpty())
                .toList();
    }

    @Override
    public List<Diagnostic> notes() {
        return Stream.concat(estimates.notes().stream(), solved.notes.stream()).toList();
    }

    @Override
    public Sample errorSample() {
        return filter.map(FilteredRule::sample).orElseGet(estimates::errorSample);
    }

    @Override
    public Sample errorSample(String variable) {
        return estimates.errorSample(variable);
    }

    @Override
    public Sample longSample() {
        return filter.map(FilteredRule::sample).orElseGet(estimates::longSample);
    }

    @Override
    public List<EstimatedEquation> equations() {
        return estimates.equations();
    }

    @Override
    public List<EstimatedVar> vars() {
        return estimates.vars();
    }

    @Override
    public List<Expr.Coefficient> coefficients() {
        return estimates.coefficients();
    }

    @Override
    public double value(Expr.Coefficient coefficient) {
        return estimates.value(coefficient);
    }

    @Override
    public Covariance coefficientCovariance() {
        return estimates.coefficientCovariance();
    }

    @Override
    public double jointStandardError(Expr.Coefficient coefficient) {
        return estimates.jointStandardError(coefficient);
    }

    @Override
    public List<String> errors() {
        return estimates.errors();
    }

    @Override
    public Covariance errorCovariance() {
        return estimates.errorCovariance();
    }

    @Override
    public double[] residuals(String variable) {
        return estimates.residuals(variable);
    }

    @Override
    public double[] historicalErrors(String variable) {
        return estimates.historicalErrors(variable);
    }

    @Override
    public Optional<String> whyNoHistoricalErrors() {
        return estimates.whyNoHistoricalErrors();
    }

    @Override
    public Model withSamplesCut(Model model, SampleCut cut) {
        return estimates.withSamplesCut(model, cut);
    }

    /** The data, without the steady state or anything inferred. */
    public Dataset measured() {
        return estimates.history().data();
    }
}
