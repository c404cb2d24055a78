package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.estimation.DecisionRule;
import fairweather.estimation.ForwardModel;
import fairweather.estimation.Jacobian;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.References;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A model's rules for all the periods of a path at once, with their derivatives. It is immutable. */
final class StackedTime {

    /** One term of a derivative, by a variable's index. A slope that is a number is not evaluated again. */
    record Slope(int row, int variable, int lag, Expr formula, double constant) {}

    final List<Rule> rules;
    final List<Expr> residuals;
    final List<Slope> slopes;
    final Map<String, Integer> index = new HashMap<>();

    /** The longest lag of every series that is read, the variables among them. */
    final Map<String, Integer> lags = new TreeMap<>();

    final Set<Expr.Coefficient> coefficients = new LinkedHashSet<>();
    final int longestLag;
    final int longestLead;

    /** Where each variable's lags from 1 on, and its leads from 1 on, start among everyone's; last come their counts. */
    final int[] firstState;

    final int[] firstLead;
    final ForwardModel.Solved solved;
    final boolean tracks;

    StackedTime(Model model, Collection<Rule> all, ForwardModel.Solved solved) {
        this.solved = solved;
        this.tracks = model.tracked().isPresent();
        this.rules = List.copyOf(all);
        rules.forEach(rule -> index.put(rule.variable(), index.size()));
        this.residuals = rules.stream()
                .map(rule -> Jacobian.writtenOut(
                        rule.explicit() ? Exprs.minus(rule.formula(), Exprs.name(rule.variable())) : rule.formula(),
                        model.frequency()))
                .toList();
        rules.forEach(rule -> lags.put(rule.variable(), 0));
        IntSummaryStatistics offsets = new IntSummaryStatistics();
        offsets.accept(1);
        offsets.accept(0);
        residuals.forEach(residual -> References.forEachPart(residual, part -> {
            if (part instanceof Expr.Name name) {
                lags.merge(name.name(), Math.max(0, name.lag()), Math::max);
                offsets.accept(name.lag());
            } else if (part instanceof Expr.Coefficient coefficient) {
                coefficients.add(coefficient);
            }
        }));
        this.slopes = Jacobian.of(residuals, name -> index.containsKey(name.name()), model.frequency()).stream()
                .map(term -> new Slope(
                        term.row(),
                        indexOf(term.by().name()),
                        term.by().lag(),
                        term.slope(),
                        ScenarioRules.numberOf(term.slope()).orElse(Double.NaN)))
                .toList();
        int[] leads = new int[rules.size()];
        slopes.forEach(slope -> leads[slope.variable] = Math.max(leads[slope.variable], -slope.lag));
        closingRule()
                .ifPresent(rule -> rule.states().forEach(state -> lags.merge(state.name(), state.lag(), Math::max)));
        this.firstState = new int[rules.size() + 1];
        this.firstLead = new int[rules.size() + 1];
        for (int i = 0; i < rules.size(); i++) {
            firstState[i + 1] = firstState[i]
                    + Math.max(
                            Math.min(1, leads[i]),
                            requireNonNull(lags.get(rules.get(i).variable())));
            firstLead[i + 1] = firstLead[i] + leads[i];
        }
        this.longestLag = Math.max(offsets.getMax(), Collections.max(lags.values()));
        this.longestLead = -offsets.getMin();
    }

    int indexOf(String variable) {
        return requireNonNull(index.get(variable), variable);
    }

    /** The rule that the path ends by following, if the model returns to its steady state. */
    Optional<DecisionRule> closingRule() {
        return solved.rule().filter(unused -> solved.closed());
    }

    void reserveIn(Layout layout) {
        lags.forEach((name, lag) -> layout.series(name).reachBack(lag));
        coefficients.forEach(layout::coefficient);
        // So few that a batch of a large model can still be cancelled.
        layout.limitLanes(Math.max(1, 512 / rules.size()));
    }
}
