package fairweather.ui.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.ModelMends;
import fairweather.language.ModelText;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.series.Frequency;
import fairweather.series.Sample;
import fairweather.series.Span;
import fairweather.ui.project.Opening;
import fairweather.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** A linear equation that is being built or changed. */
@API(status = INTERNAL)
public final class EquationViewModel extends RelationViewModel {
    private static final Expr TREND = Exprs.call(Builtin.TIME);

    final BooleanProperty constant = new SimpleBooleanProperty(true);
    final BooleanProperty trend = new SimpleBooleanProperty();
    final BooleanProperty seasons = new SimpleBooleanProperty();
    final BooleanProperty twoStage = new SimpleBooleanProperty();
    final ObjectProperty<Integer> errorLags = new SimpleObjectProperty<>(0);
    final Terms instruments = new Terms();

    /** What the box of text holds, which may be ahead of the lists. */
    final StringProperty typed = new SimpleStringProperty("");

    /** If absent, the model's own, or all that the data allow. */
    final ObjectProperty<Optional<Sample>> sample = new SimpleObjectProperty<>(Optional.empty());

    /** It starts from the variable's equation if the drop-downs can say that, and otherwise from an autoregression. */
    public EquationViewModel(Workspace workspace, Opening opening, Optional<String> variable) {
        this(workspace, opening, variable, false);
    }

    static EquationViewModel ofNewModel(Workspace workspace, Opening opening) {
        return new EquationViewModel(workspace, opening, Optional.empty(), true);
    }

    private EquationViewModel(Workspace workspace, Opening opening, Optional<String> variable, boolean forNewModel) {
        super(workspace, opening, variable, forNewModel);
        twoStage.set(hasDefaultInstruments());
        if (variable.flatMap(name -> ModelMends.relation(model, name))
                .filter(old -> old instanceof Statement.Stochastic equation && read(equation))
                .isEmpty()) {
            terms.add(left.get().withLag(1));
        }
        left.addListener((unused, before, after) -> terms.set(terms.get().stream()
                .map(term -> term.withLag(0).equals(before) ? after.withLag(term.lag()) : term)
                .toList()));
    }

    /** A text that has been typed and not yet turned into the lists is what the user means. */
    void applyAsTyped() {
        if (!typed.get().isBlank() && !typed.get().equals(StatementPrinter.print(statement()))) {
            take(typed.get());
        }
        apply();
    }

    /** Turns a typed equation into the lists, or refuses. */
    void take(String typed) {
        ModelText text = ModelText.parse("", typed.strip().replaceAll("\\R\\s*", "\n    "));
        if (!text.syntaxErrors().isEmpty()) {
            throw new BadInputException(text.syntaxErrors().get(0).message());
        }
        if (text.statements(Statement.Stochastic.class).stream()
                .anyMatch(
                        own -> own.coefficients().isEmpty() && own.regressors().isEmpty())) {
            throw new BadInputException("name its coefficients in a second line, such as `coefficients a, b`");
        }
        if (!(text.statements().size() == 1
                && text.statements().get(0) instanceof Statement.Stochastic equation
                && canExpress(equation, data.frequency()))) {
            throw new BadInputException(
                    "the lists can say one linear equation, whose left side is one series; write any other in the model's text");
        }
        read(equation);
    }

    boolean hasDefaultInstruments() {
        return !model.statements(Statement.Instruments.class).isEmpty();
    }

    private static List<Expr> seasonal(Frequency frequency) {
        return IntStream.rangeClosed(2, frequency.periodsPerYear())
                .mapToObj(season -> Exprs.call(Builtin.SEASON, Exprs.number(season)))
                .toList();
    }

    private Stream<Expr> deterministic() {
        return Stream.of(
                        constant.get() ? List.of(Exprs.ONE) : List.<Expr>of(),
                        trend.get() ? List.of(TREND) : List.<Expr>of(),
                        seasons.get() ? seasonal(data.frequency()) : List.<Expr>of())
                .flatMap(List::stream);
    }

    /** Whether the text has an equation for the variable, and the drop-downs can say all of it. */
    public static boolean canExpress(ModelText text, String variable, Frequency frequency) {
        return ModelMends.relation(text, variable)
                .filter(old -> old instanceof Statement.Stochastic equation && canExpress(equation, frequency))
                .isPresent();
    }

    private static boolean canExpress(Statement.Stochastic equation, Frequency frequency) {
        Set<String> fixed = checkedTerms(equation, frequency);
        boolean instrumentsAgree = equation.instruments().isEmpty()
                || printed(equation.instruments()).containsAll(fixed);
        return !regressorsOf(equation).isEmpty()
                && equation.then().isEmpty()
                && equation.restrictions().isEmpty()
                && equation.given().isEmpty()
                && !equation.independent()
                && instrumentsAgree
                && Term.read(equation.sides().left(), frequency).isPresent();
    }

    /** Its regressors; or what its coefficients multiply, if it is written out as a sum of one term for each. None for any other. */
    private static List<Expr> regressorsOf(Statement.Stochastic equation) {
        if (equation.coefficients().isEmpty()) {
            return equation.regressors();
        }
        Set<String> unused = equation.coefficients().stream()
                .map(declared -> declared.name().name())
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> all = Set.copyOf(unused);
        Expr right = equation.sides().right();
        List<Expr> regressors = new ArrayList<>();
        boolean isSum = right instanceof Expr.Chain chain
                && chain.links().stream().allMatch(link -> link.operator() == Operator.ADD);
        for (Expr term : isSum ? right.children() : List.of(right)) {
            boolean isProduct =
                    term instanceof Expr.Chain chain && chain.links().get(0).operator() == Operator.MULTIPLY;
            List<Expr.Link> factors = isProduct ? ((Expr.Chain) term).links() : List.of();
            Expr regressor =
                    isProduct ? Exprs.chain(factors.get(0).operand(), factors.subList(1, factors.size())) : Exprs.ONE;
            if (!unused.remove((isProduct ? term.children().get(0) : term).toString())
                    || !Collections.disjoint(References.names(regressor), all)) {
                return List.of();
            }
            regressors.add(regressor);
        }
        return regressors;
    }

    /** The regressors that have a check box and no row: the constant, the trend and a whole set of seasons. */
    private static Set<String> checkedTerms(Statement.Stochastic equation, Frequency frequency) {
        Set<String> written = printed(regressorsOf(equation));
        return Stream.of(List.of(Exprs.ONE), List.of(TREND), seasonal(frequency))
                .map(EquationViewModel::printed)
                .filter(written::containsAll)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
    }

    private static Set<String> printed(List<? extends Expr> terms) {
        return terms.stream().map(Expr::toString).collect(Collectors.toSet());
    }

    /** Takes its terms, if nothing of it would be lost. */
    private boolean read(Statement.Stochastic equation) {
        Frequency frequency = data.frequency();
        Term.read(equation.sides().left(), frequency).ifPresent(left::set);
        if (!canExpress(equation, frequency)) {
            return false;
        }
        Set<String> fixed = checkedTerms(equation, frequency);
        constant.set(fixed.contains(Exprs.ONE.toString()));
        trend.set(fixed.contains(TREND.toString()));
        seasons.set(!Collections.disjoint(fixed, printed(seasonal(frequency))));
        Function<List<Expr>, List<Term>> rows = all -> all.stream()
                .filter(term -> !fixed.contains(term.toString()))
                .map(term -> Term.from(term, frequency))
                .toList();
        terms.set(rows.apply(regressorsOf(equation)));
        instruments.set(rows.apply(equation.instruments()));
        twoStage.set(equation.method() != Statement.Method.OLS
                && (hasDefaultInstruments() || !equation.instruments().isEmpty()));
        errorLags.set(equation.autoregressiveOrder());
        sample.set(Optional.of(equation.sample())
                .filter(spans -> !spans.isEmpty())
                .map(spans -> new Sample(spans.stream().map(Expr.Dates::span).toList())));
        return true;
    }

    /** Unless the model has instruments, it starts from the lagged terms, and further lags of them all. */
    void useTwoStage(boolean wanted) {
        if (wanted && instruments.get().isEmpty() && !hasDefaultInstruments()) {
            instruments.set(terms.get().stream()
                    .flatMap(term -> Stream.of(
                            term.withLag(Math.max(1, term.lag())),
                            term.withLag(Math.min(Limits.LAG, Math.max(1, term.lag()) + 1))))
                    .distinct()
                    .toList());
        }
        twoStage.set(wanted);
    }

    /** Moving an end keeps the gaps of the equation's own sample, or else of the model's. */
    void useSample(Span span) {
        span.requireFrequency(data.frequency());
        Optional<Sample> old = sample.get()
                .or(() -> model.statements(Statement.DefaultSample.class).stream()
                        .findFirst()
                        .map(own -> new Sample(
                                own.spans().stream().map(Expr.Dates::span).toList())));
        sample.set(Sample.of(span)
                .filter(period -> old.filter(own -> own.hull().frequency() == period.frequency()
                                && own.hull().contains(period)
                                && !own.contains(period))
                        .isEmpty()));
    }

    @Override
    Term nextTerm() {
        return after(terms.get());
    }

    Term nextInstrument() {
        return after(instruments.get());
    }

    /** The last one, a period earlier. */
    private Term after(List<Term> some) {
        Term last = some.isEmpty() ? left.get() : some.get(some.size() - 1);
        return last.withLag(Math.min(Limits.LAG, last.lag() + 1));
    }

    @Override
    List<ObservableValue<?>> settings() {
        return List.of(constant, trend, seasons, twoStage, errorLags, instruments.value(), sample);
    }

    @Override
    Statement statement() {
        Function<Terms, List<Expr>> all =
                some -> Stream.concat(deterministic(), some.get().stream().map(this::value))
                        .toList();
        return new Statement.Stochastic(
                new Statement.Sides(Optional.empty(), value(left.get()), Exprs.ZERO),
                List.of(),
                all.apply(terms),
                errorLags.get(),
                sample.get().stream()
                        .flatMap(own -> own.spans().stream())
                        .map(span -> new Expr.Dates(span, Place.NOWHERE))
                        .toList(),
                twoStage.get() && !instruments.get().isEmpty() ? all.apply(instruments) : List.of(),
                method(),
                Optional.empty(),
                Place.NOWHERE);
    }

    /** It is written only where the default would be the other. */
    private Statement.Method method() {
        boolean instrumented =
                hasDefaultInstruments() || (twoStage.get() && !instruments.get().isEmpty());
        return twoStage.get() == instrumented
                ? Statement.Method.DEFAULT
                : twoStage.get() ? Statement.Method.TWO_STAGE : Statement.Method.OLS;
    }
}
