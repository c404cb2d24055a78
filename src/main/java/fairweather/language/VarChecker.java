package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Dataset;
import fairweather.series.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks each {@code var}, and writes it out as equations. */
final class VarChecker {
    /** The work of estimating grows with the cube of an equation's coefficients. */
    private static final int WIDEST = 1000;

    private final Declarations declarations;
    private final Resolver resolver;
    private final Faults faults;
    private final Optional<Sample> defaultSample;

    final List<VarBlock> blocks = new ArrayList<>();

    VarChecker(Declarations declarations, Resolver resolver, Faults faults, Optional<Sample> defaultSample) {
        this.declarations = declarations;
        this.resolver = resolver;
        this.faults = faults;
        this.defaultSample = defaultSample;
    }

    /** None if it is at fault. */
    List<Relation> equations(Statement.Var written) {
        int errors = faults.errorCount();
        List<Expr.Name> names = written.items().stream()
                .flatMap(item -> declarations.variableOf(item).stream())
                .toList();
        if (names.size() < written.items().size()) {
            return List.of();
        }
        List<String> variables = names.stream().map(Expr.Name::name).toList();
        List<Expr> items = IntStream.range(0, names.size())
                .mapToObj(i -> item(names.get(i), written.items().get(i).left()))
                .toList();
        VarBlock block = new VarBlock(
                variables,
                written.lags().orElse(VarBlock.usualLags(declarations.frequency())),
                written.regressors().stream()
                        .filter(term -> !term.equals(Exprs.ONE))
                        .map(term -> otherTerm(term, variables, written.place()))
                        .toList(),
                written.prior(),
                written.tightness(),
                written.place(),
                written.monthlySeries().stream().map(Expr.Name::name).toList(),
                order(written, variables));
        checkSize(block, items);
        Optional<Sample> sample = resolver.sample(written.sample()).or(() -> defaultSample);
        if (faults.errorCount() > errors) {
            return List.of();
        }
        blocks.add(block);
        Map<String, Expr> regressors = regressors(block, items);
        return IntStream.range(0, names.size())
                .<Relation>mapToObj(i -> equation(names.get(i), items.get(i), regressors, sample))
                .toList();
    }

    /** Those that {@code order} names come first. A monthly series stands for its three months. */
    private List<String> order(Statement.Var written, List<String> variables) {
        Set<String> order = new LinkedHashSet<>();
        for (Expr.Name name : written.order()) {
            List<String> own = Stream.concat(
                            Stream.of(name.name()),
                            IntStream.rangeClosed(1, 3).mapToObj(month -> Dataset.nameOfMonth(name.name(), month)))
                    .filter(variables::contains)
                    .toList();
            if (!order.addAll(own)) {
                faults.error(
                        name.place(),
                        Wording.quote(name)
                                + (own.isEmpty()
                                        ? " is not in this `var`, which has " + Wording.quotedList(variables)
                                        : " is in the `order` twice"));
            }
        }
        order.addAll(variables);
        return List.copyOf(order);
    }

    private Expr item(Expr.Name variable, Expr written) {
        int errors = faults.errorCount();
        Expr item = resolver.resolve(written, variable.place());
        if (!declarations.hasHistory(variable.name())) {
            faults.error(variable.place(), declarations.historical().noSuchSeries(variable.name(), List.of()));
        } else if (faults.errorCount() == errors && !References.unlagged(item).contains(variable.name())) {
            faults.error(
                    variable.place(),
                    Wording.quote(variable) + " does not appear here without a lag, so this cannot determine it");
        }
        return item;
    }

    private Expr otherTerm(Expr written, List<String> variables, Place place) {
        Expr term = resolver.resolve(written, place);
        if (!Collections.disjoint(References.unlagged(term), variables)) {
            faults.error(
                    place,
                    Wording.quote(term)
                            + " holds this period's value of one of the items, so it cannot be a regressor of their `var`");
        }
        return term;
    }

    private void checkSize(VarBlock block, List<Expr> items) {
        int reach = block.lags()
                + items.stream()
                        .mapToInt(item -> References.longestLag(item, declarations.frequency()))
                        .max()
                        .orElse(0);
        if (block.width() > WIDEST) {
            faults.error(
                    block.place(),
                    "each equation of this `var` would have %s, and the limit is %s; use fewer series or lags"
                            .formatted(Wording.count(block.width(), "coefficient"), WIDEST));
        } else if (reach > Limits.LAG) {
            faults.error(
                    block.place(), "the lags here add up to " + reach + " periods, and the limit is " + Limits.LAG);
        } else if (regressors(block, items).size() < block.width()) {
            faults.error(block.place(), "a term of `regressors` is listed twice, or is already among the lags");
        }
    }

    /** By the names of their coefficients. */
    private static Map<String, Expr> regressors(VarBlock block, List<Expr> items) {
        Map<String, Expr> regressors = new LinkedHashMap<>(Map.of("constant", Exprs.ONE));
        for (int lag = 1; lag <= block.lags(); lag++) {
            for (int i = 0; i < items.size(); i++) {
                regressors.put(block.variables().get(i) + "(-" + lag + ")", Exprs.lag(items.get(i), lag));
            }
        }
        block.otherTerms().forEach(term -> regressors.put(term.toString(), term));
        return regressors;
    }

    private static Equation equation(
            Expr.Name variable, Expr item, Map<String, Expr> regressors, Optional<Sample> sample) {
        List<Expr.Link> terms = new ArrayList<>();
        List<Statement.Declared> declared = new ArrayList<>();
        regressors.forEach((name, regressor) -> {
            terms.add(new Expr.Link(
                    Operator.ADD,
                    Exprs.times(new Expr.Coefficient(variable.name(), name, declared.size()), regressor)));
            declared.add(new Statement.Declared(Exprs.name(name), OptionalDouble.empty()));
        });
        return new Equation(
                variable.name(),
                item,
                Exprs.sum(terms),
                List.copyOf(declared),
                0,
                sample,
                List.of(),
                Optional.empty(),
                variable.place());
    }
}
