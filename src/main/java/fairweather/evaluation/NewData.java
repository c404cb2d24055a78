package fairweather.evaluation;

import static java.util.Objects.requireNonNull;

import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Evaluator;
import fairweather.estimation.ModelKind;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Identity;
import fairweather.language.Inversion;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.numerics.StrongComponents;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The way from a model's old data to its new, one series at a time: first the revisions, and then the news. The variable of an
 * identity follows the series that it is made from, so that only its discrepancy is left for it.
 */
final class NewData {

    /** How far back an identity follows. Only lags matter to a forecast, and a stock must not sum the revisions of decades. */
    private static final int YEARS_FOLLOWED = 3;

    private static final double ROUNDING = 1e-10;

    /** The data once one more series has been swapped. */
    record Swap(String series, Map<String, Series> values, Optional<Attribution.Surprise> surprise) {}

    private final EstimatedModel old;

    private final Dataset now;

    private final Period oldStart;

    private final Period newStart;

    /** From the lags of the old window to the end of either. */
    private final Span recent;

    /** The variables of each series, of which a monthly one has four. Those of identities come last. */
    private final Map<String, List<String>> groups = new LinkedHashMap<>();

    private final Map<String, Expr> identities = new LinkedHashMap<>();

    /** The new data are complete with whatever the old model defines. */
    NewData(EstimatedModel old, Dataset now, Span oldWindow, Span newWindow) {
        this.old = old;
        this.now = now;
        this.oldStart = oldWindow.first();
        this.newStart = Collections.max(List.of(oldStart, newWindow.first()));
        this.recent = oldWindow
                .hull(newWindow)
                .reachingBack(YEARS_FOLLOWED * oldWindow.frequency().periodsPerYear());
        Model model = old.model();
        Map<String, Set<String>> needs = new TreeMap<>();
        for (String name : variables(model)) {
            needs.put(name, formula(name).map(References::unlagged).orElse(Set.of()));
        }
        for (List<String> block : StrongComponents.of(needs)) {
            formula(block.get(0))
                    .filter(own ->
                            block.size() == 1 && !References.unlagged(own).contains(block.get(0)))
                    .ifPresent(own -> identities.put(block.get(0), own));
        }
        Stream.concat(
                        needs.keySet().stream().filter(name -> !identities.containsKey(name)),
                        identities.keySet().stream())
                .forEach(name -> groups.computeIfAbsent(seriesOf(name), unused -> new ArrayList<>())
                        .add(name));
    }

    private Set<String> variables(Model model) {
        Set<String> names = new TreeSet<>(model.exogenous());
        names.addAll(model.endogenous());
        model.shown().forEach(shown -> names.addAll(References.names(shown.value())));
        names.removeIf(name -> model.calendarFormula(name).isPresent()
                || (model.relation(name).isPresent() && !ModelKind.of(old).isObserved(name)));
        return names;
    }

    private Optional<Expr> formula(String name) {
        return old.model()
                .relation(name)
                .filter(relation ->
                        relation instanceof Identity && old.stateSpace().isEmpty())
                .flatMap(identity -> Inversion.solveFor(name, identity.left(), identity.right(), now.frequency()));
    }

    /** A month belongs to its series, and a signal to the one that it measures. */
    private String seriesOf(String variable) {
        return old.model().stateSpace().stream()
                .flatMap(form -> form.signals().stream())
                .filter(signal -> signal.name().equals(variable))
                .flatMap(signal -> References.names(signal.measured()).stream())
                .findFirst()
                .orElse(old.history().given().monthlySeriesOf(variable));
    }

    private Map<String, Series> each(Function<String, Series> values) {
        Map<String, Series> all = new HashMap<>();
        groups.values().forEach(group -> group.forEach(name -> all.put(name, values.apply(name))));
        return all;
    }

    /** The old cells with their new values. One that has been filled in before the old window counts as old. */
    Map<String, Series> revised() {
        return revised(true);
    }

    private Map<String, Series> revised(boolean pathsToo) {
        Set<String> assumed = pathsToo ? Set.of() : old.model().exogenous();
        return each(name -> {
            Series before = old.history().data().get(name);
            Series after = now.get(name);
            return Series.of(before.span().hull(after.span()), period -> {
                boolean known = (before.has(period) && !assumed.contains(name)) || period.isBefore(oldStart);
                return known && after.has(period) ? after.get(period) : before.get(period);
            });
        });
    }

    List<Swap> revisions() {
        return swaps(each(old.history().data()::get), revised(false), series -> Optional.empty());
    }

    /** The exogenous series whose paths over the old window were given, and are now others. */
    List<Swap> paths() {
        return swaps(revised(false), revised(), series -> Optional.empty());
    }

    /** Whether the new forecast has this figure, where the old one either lacked it or forecast it. */
    private boolean isNews(String name, Period period) {
        return recent.contains(period)
                && !period.isBefore(oldStart)
                && now.get(name).has(period)
                && (period.isBefore(newStart) || !old.history().data().get(name).has(period));
    }

    /** The variables that have news. */
    List<String> withNews() {
        return groups.values().stream()
                .flatMap(List::stream)
                .filter(name -> recent.periods().stream().anyMatch(period -> isNews(name, period)))
                .toList();
    }

    /** From the old window's start to the last period with news. */
    Span spanOfNews() {
        List<String> names = withNews();
        return recent.periods().stream()
                .filter(period -> names.stream().anyMatch(name -> isNews(name, period)))
                .map(period -> Span.of(period, 1))
                .reduce(Span.of(oldStart, 1), Span::hull);
    }

    /** The new data, with each new figure as these forecasts had it. */
    Map<String, Series> asExpected(Map<String, Series> forecasts) {
        return each(name -> {
            Series actual = now.get(name);
            Series forecast = forecasts.getOrDefault(name, actual);
            return Series.of(
                    actual.span(),
                    period -> (isNews(name, period) && Double.isFinite(forecast.get(period)) ? forecast : actual)
                            .get(period));
        });
    }

    List<Swap> news(Map<String, Series> expected) {
        return swaps(expected, each(now::get), series -> surprise(series, expected));
    }

    private Optional<Attribution.Surprise> surprise(String series, Map<String, Series> expected) {
        List<String> group = requireNonNull(groups.get(series));
        boolean monthly = group.contains(Dataset.nameOfMonth(series, 1));
        List<Attribution.Surprise> all = new ArrayList<>();
        for (Period period : recent.periods()) {
            for (int month = 1; month <= (monthly ? 3 : 1); month++) {
                String name = monthly ? Dataset.nameOfMonth(series, month) : series;
                if (group.contains(name) && isNews(name, period)) {
                    double mean = requireNonNull(expected.get(name)).get(period);
                    all.add(new Attribution.Surprise(
                            monthly ? new Period(Frequency.MONTHLY, 3 * period.index() + month - 1) : period,
                            now.get(name).get(period),
                            mean,
                            isAmount(name, mean)));
                }
            }
        }
        return all.stream().max(Comparator.comparingDouble(one -> Math.abs(one.actual() - one.expected())));
    }

    private boolean isAmount(String name, double size) {
        return size > 100
                || (size > 0
                        && old.model()
                                .relation(name)
                                .filter(relation -> References.contains(
                                        relation.left(),
                                        part -> part instanceof Expr.Call call
                                                && (call.function() == Builtin.LOG || call.function() == Builtin.DLOG)))
                                .isPresent());
    }

    /** The last has all the wanted values. A series that would change nothing has no swap. */
    private List<Swap> swaps(
            Map<String, Series> base,
            Map<String, Series> wanted,
            Function<String, Optional<Attribution.Surprise>> surprise) {
        List<Swap> swaps = new ArrayList<>();
        Map<String, Series> current = new HashMap<>(base);
        Set<String> swapped = new HashSet<>();
        groups.forEach((series, group) -> {
            boolean changes = group.stream()
                    .anyMatch(
                            name -> differ(name, requireNonNull(current.get(name)), requireNonNull(wanted.get(name))));
            group.forEach(name -> current.put(name, wanted.get(name)));
            swapped.addAll(group);
            if (changes) {
                follow(current, base, swapped);
                swaps.add(new Swap(series, Map.copyOf(current), surprise.apply(series)));
            }
        });
        if (!swaps.isEmpty()) {
            Swap last = swaps.remove(swaps.size() - 1);
            swaps.add(new Swap(last.series, wanted, last.surprise));
        }
        return swaps;
    }

    private boolean differ(String name, Series one, Series other) {
        return (identities.containsKey(name) ? recent : one.span().hull(other.span()))
                .periods().stream()
                        .anyMatch(period -> one.has(period) != other.has(period)
                                || Math.abs(one.get(period) - other.get(period))
                                        > ROUNDING * Math.abs(other.get(period)));
    }

    /** Moves each identity's variable that is still to be swapped by as much as its formula has moved. */
    private void follow(Map<String, Series> current, Map<String, Series> base, Set<String> swapped) {
        Evaluator before = Evaluator.of(name -> base.getOrDefault(name, now.get(name)));
        Evaluator after = Evaluator.of(name -> current.getOrDefault(name, now.get(name)));
        for (Period period : recent.periods()) {
            identities.forEach((name, formula) -> {
                Series values = requireNonNull(current.get(name));
                double moved = swapped.contains(name)
                        ? Double.NaN
                        : before.value(Exprs.name(name), period)
                                + (after.value(formula, period) - before.value(formula, period));
                if (Double.isFinite(moved) && moved != values.get(period)) {
                    double[] changed = values.values();
                    changed[period.since(values.span().first())] = moved;
                    current.put(name, Series.of(values.span().first(), changed));
                }
            });
        }
    }
}
